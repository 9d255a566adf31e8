'use client';

import { WLineEdit } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { toWire, WColor, WLength } from 'next-weft/core';
import { useState, type ReactNode } from 'react';
import { Facts } from './facts';

const width = new WLength('1.5in');

export default function Colors(): ReactNode {
  const tr = useTr();
  const [text, setText] = useState('hsl(250 70% 55%)');
  const isValid = WColor.isValid(text);
  const color = new WColor(isValid ? text : 'transparent');
  const swatch = (shown: WColor): ReactNode => (
    <span className="block h-5 rounded-sm" style={{ background: shown.cssText(), width: width.cssText() }} />
  );

  return (
    <div className="grid gap-5">
      <WLineEdit
        label={tr('demo.colors.text')}
        value={text}
        onChange={setText}
        error={isValid ? undefined : tr('demo.colors.invalid')}
        maximumWidth="20rem"
      />
      <Facts
        rows={{
          color: swatch(color),
          'color.withAlpha(80)': swatch(color.withAlpha(80)),
          'red, green, blue, alpha': [color.red, color.green, color.blue, color.alpha].join(', '),
          'toWire(color)': JSON.stringify(toWire(color)),
          'width.cssText()': width.cssText(),
          'width.toPixels()': width.toPixels(),
        }}
      />
    </div>
  );
}
