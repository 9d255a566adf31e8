import { WFitLayout } from 'next-weft/components/layout';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';

export default function Fit(): ReactNode {
  const tr = useTr();
  return (
    <div className="h-56 min-h-24 max-w-full min-w-48 resize overflow-hidden rounded-xl border border-dashed">
      <WFitLayout>
        <textarea
          aria-label={tr('demo.fit.label')}
          placeholder={tr('demo.fit.hint')}
          className="resize-none rounded-lg border bg-surface-muted p-3 text-sm placeholder:text-muted"
        />
      </WFitLayout>
    </div>
  );
}
