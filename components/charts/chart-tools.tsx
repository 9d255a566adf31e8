import type { ComponentProps, ReactNode } from 'react';
import { ZOOM_STEP } from '../../lib/chart/page/keys.js';
import { useTr } from '../text/use-tr.js';

interface ChartToolsProps {
  zoomed: boolean;
  /** Magnifies by a factor; 0 shows all. A chart that cannot zoom has none. */
  onZoom: ((factor: number) => void) | undefined;
  showsTable: boolean;
  onToggleTable: () => void;
}

/** The outline of a magnifying glass with a minus. */
export const LENS = 'M12 7a5 5 0 1 1-10 0a5 5 0 0 1 10 0M10.7 10.7L14 14M5 7h4';
/** The outline of a table. */
export const TABLE_ICON = 'M2 2.5h12v11H2zM2 6.2h12M2 9.8h12M6.5 2.5v11';

/** A button with an icon. */
export function Tool({
  label,
  icon,
  ...button
}: { label: string; icon: string } & ComponentProps<'button'>): ReactNode {
  return (
    <button type="button" className="Wt-chart-tool" aria-label={label} title={label} {...button}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={icon} />
      </svg>
    </button>
  );
}

/** The buttons for zooming and for the data table. One that has nothing to do keeps the focus, so it is not disabled. */
export function ChartTools({ zoomed, onZoom, showsTable, onToggleTable }: ChartToolsProps): ReactNode {
  const tr = useTr();
  return (
    <div className="Wt-chart-tools" data-zoom-tools={onZoom && ''}>
      {onZoom && (
        <>
          <Tool label={tr('Weft.WChart.ZoomIn')} icon={`${LENS}M7 5v4`} onClick={() => onZoom(ZOOM_STEP)} />
          <Tool
            label={tr('Weft.WChart.ZoomOut')}
            icon={LENS}
            aria-disabled={!zoomed}
            onClick={() => onZoom(1 / ZOOM_STEP)}
          />
          <Tool
            label={tr('Weft.WChart.ShowAll')}
            icon="M2 5.5V2h3.5M10.5 2H14v3.5M14 10.5V14h-3.5M5.5 14H2v-3.5"
            aria-disabled={!zoomed}
            onClick={() => onZoom(0)}
          />
        </>
      )}
      <Tool label={tr('Weft.WChart.Table')} icon={TABLE_ICON} aria-pressed={showsTable} onClick={onToggleTable} />
    </div>
  );
}
