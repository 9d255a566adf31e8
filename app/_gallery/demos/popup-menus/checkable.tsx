'use client';

import { Type } from 'lucide';
import { WPushButton } from 'next-weft/components/forms';
import { WPopupMenu } from 'next-weft/components/popup-menu';
import { useTr } from 'next-weft/components/text';
import { useState, type ReactNode } from 'react';
import { Icon } from '@/_site/icon';

export default function Checkable(): ReactNode {
  const tr = useTr();
  const [bold, setBold] = useState(false);
  const [underlined, setUnderlined] = useState(false);
  const [size, setSize] = useState(20);

  return (
    <div className="flex min-h-12 flex-wrap items-center justify-between gap-4">
      <WPopupMenu<number>
        button={<WPushButton icon={<Icon of={Type} />}>{tr('demo.popup.format')}</WPushButton>}
        hideOnSelect={false}
        items={[
          // Your state decides this one,
          { label: tr('demo.popup.bold'), checked: bold, onTriggered: () => setBold(!bold) },
          // and the menu remembers these itself.
          {
            label: tr('demo.popup.underlined'),
            checkable: true,
            onTriggered: ({ checked }) => setUnderlined(checked === true),
          },
          { separator: true },
          { sectionHeader: tr('demo.popup.size') },
          ...[16, 20, 28].map((data) => ({ label: `${data}`, data, group: 'size', defaultChecked: data === 20 })),
        ]}
        onTriggered={({ data }) => data && setSize(data)}
      />
      <p style={{ fontSize: size, fontWeight: bold ? 700 : 400, textDecoration: underlined ? 'underline' : 'none' }}>
        {tr('demo.popup.sample')}
      </p>
    </div>
  );
}
