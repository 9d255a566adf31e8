'use client';

import { BookOpen, Plus, Star, Trash2, Undo2 } from 'lucide';
import { WPushButton } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import { useState, type ReactNode } from 'react';
import { Icon } from '@/_site/icon';

export default function Buttons(): ReactNode {
  const tr = useTr();
  const [count, setCount] = useState(0);
  const [starred, setStarred] = useState(false);

  return (
    <div className="grid gap-5">
      <div className="flex flex-wrap gap-2">
        <WPushButton look="primary" icon={<Icon of={Plus} />} onClick={() => setCount(count + 1)}>
          {tr('demo.buttons.add')}
        </WPushButton>
        <WPushButton
          icon={<Icon of={Undo2} />}
          toolTip={tr('demo.buttons.undo')}
          disabled={count === 0}
          onClick={() => setCount(count - 1)}
        />
        <WPushButton icon={<Icon of={Star} />} checked={starred} onClick={() => setStarred(!starred)}>
          {tr('demo.buttons.star')}
        </WPushButton>
        <WPushButton look="danger" icon={<Icon of={Trash2} />} onClick={() => setCount(0)}>
          {tr('demo.buttons.clear')}
        </WPushButton>
        <WPushButton look="quiet" icon={<Icon of={BookOpen} />} href={`/${tr.locale.name}/gallery/forms/server-action`}>
          {tr('demo.buttons.link')}
        </WPushButton>
      </div>
      <output className="text-sm text-muted">{tr('demo.buttons.count', count)}</output>
    </div>
  );
}
