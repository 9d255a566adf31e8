import { Star } from 'lucide';
import { useTr } from 'next-weft/components/text';
import { WCompositeWidget, type WWidgetProps } from 'next-weft/components/widget';
import { WLength } from 'next-weft/core';
import type { ReactNode } from 'react';
import { Icon } from '@/_site/icon';

/** Its users get `stars` and the common props, and no way to reach the inside. */
function Rating({ stars, ...common }: WWidgetProps & { stars: number }): ReactNode {
  const tr = useTr();
  return (
    <WCompositeWidget as="span" baseClassName="block text-accent" {...common}>
      <span role="img" aria-label={tr('demo.composite.stars', stars)} className="flex justify-center gap-0.5">
        {[1, 2, 3, 4, 5].map((star) => (
          <Icon key={star} of={Star} className={star <= stars ? 'fill-current' : undefined} />
        ))}
      </span>
    </WCompositeWidget>
  );
}

export default function CompositeWidget(): ReactNode {
  const tr = useTr();
  return (
    <div className="grid max-w-xl gap-5 text-sm/7">
      <p>
        <Rating
          stars={4}
          inline
          verticalAlignment="middle"
          margin={{ end: 8 }}
          toolTip={tr('demo.composite.stars', 4)}
        />
        {tr('demo.composite.inline')}
      </p>
      <p>
        <Rating
          stars={5}
          floatSide="end"
          width={new WLength('9em')}
          margin={{ start: 16 }}
          decorationStyle={{ foregroundColor: 'var(--weft-color-warning)', border: '1px solid' }}
          className="rounded-lg py-4"
        />
        {tr('demo.composite.floating')}
      </p>
      <p>
        <Rating stars={2} inline verticalAlignment="middle" margin={{ end: 8 }} disabled />
        {tr('demo.composite.disabled')}
      </p>
    </div>
  );
}
