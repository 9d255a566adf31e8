'use client';

import { useId, useMemo, useRef, useState, type ReactNode } from 'react';
import { zoomed } from '../../lib/chart/3d/camera.js';
import type { Chart3DSpec } from '../../lib/chart/3d/chart-3d-spec.js';
import { ZOOM_STEP } from '../../lib/chart/3d/page/keys-3d.js';
import { Scene3D } from '../../lib/chart/3d/page/scene-3d.js';
import { colorLegends } from '../../lib/chart/3d/scene/color-legend.js';
import { ChartLegend, useHiddenEntries } from '../charts/chart-legend.js';
import { ChartTable } from '../charts/chart-table.js';
import { LENS, TABLE_ICON, Tool } from '../charts/chart-tools.js';
import { useTr } from '../text/use-tr.js';
import type { WWidgetAttributes } from '../widget/widget-attributes.js';
import { Chart3DPicture } from './chart-3d-picture.js';
import type { WChart3DProps } from './chart-3d.js';
import type { ChartLink } from './chart-link.js';
import { ColorLegends } from './color-legends.js';
import { useCamera } from './use-camera.js';
import { useFetchedData } from './use-fetched-data.js';
import { useIsNear } from './use-is-near.js';

/** The props of the figure: plain data, but for the link and the renderers. */
export interface Chart3DFigureProps extends Pick<WChart3DProps, 'dataUrl' | 'cameraParameter' | 'renderers'> {
  spec: Chart3DSpec;
  root: WWidgetAttributes;
  /** The figure's height in pixels, as far as the server can know it. */
  height: number;
  /** The camera in the address, as the server saw it. */
  cameraText: string | undefined;
  link?: ChartLink;
}

/** What the first row takes, and a legend that has a row of its own. */
const HEADING_HEIGHT = 36;
const LEGEND_HEIGHT = 24;

/** A 3D chart with its title, tools, legends and text alternative. */
export function Chart3DFigure({
  spec: sent,
  root,
  height,
  dataUrl,
  cameraParameter,
  cameraText,
  renderers,
  link,
}: Chart3DFigureProps): ReactNode {
  const tr = useTr();
  const summaryId = useId();
  const figure = useRef<HTMLElement>(null);
  const isNear = useIsNear(figure);
  const { spec, retry } = useFetchedData(sent, dataUrl, isNear);
  const [hidden, toggle] = useHiddenEntries(spec);
  const [showsTable, setShowsTable] = useState(false);
  const camera = useCamera(spec, cameraParameter, cameraText, link?.onCamera);
  const scene = useMemo(() => new Scene3D(spec, hidden), [spec, hidden]);
  const summary = useMemo(() => scene.summary().map((sentence) => tr(sentence)), [scene, tr]);
  const legends = useMemo(
    () =>
      colorLegends(
        scene.shown.map(([, series]) => series),
        scene.spec,
      ),
    [scene],
  );

  const name = spec.title || spec.description || tr('Weft.WChart3D.Name');
  const legend = <ChartLegend entries={spec.legendEntries} hidden={hidden} onToggle={toggle} />;
  const legendRow = spec.legend === 'bottom' || (spec.legend === 'top' && spec.title);

  return (
    <figure {...root} ref={figure} data-legend={spec.legend}>
      {spec.title && <figcaption className="Wt-chart-title">{spec.title}</figcaption>}
      {spec.legend === 'top' && legend}
      <div className="Wt-chart-tools" data-zoom-tools="">
        <Tool
          label={tr('Weft.WChart.ZoomIn')}
          icon={`${LENS}M7 5v4`}
          onClick={() => camera.move((now) => zoomed(now, ZOOM_STEP))}
        />
        <Tool
          label={tr('Weft.WChart.ZoomOut')}
          icon={LENS}
          onClick={() => camera.move((now) => zoomed(now, 1 / ZOOM_STEP))}
        />
        <Tool
          label={tr('Weft.WChart3D.Reset')}
          icon="M2.5 8a5.5 5.5 0 1 0 1.8-4.1L2.5 5.6M2.5 2.3v3.3h3.3"
          aria-disabled={camera.isHome}
          onClick={camera.reset}
        />
        <Tool
          label={tr('Weft.WChart.Table')}
          icon={TABLE_ICON}
          aria-pressed={showsTable}
          onClick={() => setShowsTable(!showsTable)}
        />
      </div>
      <div className="Wt-chart-body">
        <div className="Wt-chart-stage">
          <div className="Wt-chart3d-row" inert={showsTable}>
            <ColorLegends legends={legends} side="left" />
            <Chart3DPicture
              nominalHeight={Math.max(1, height - HEADING_HEIGHT - (legendRow ? LEGEND_HEIGHT : 0))}
              {...{ scene, camera, name, summaryId, isNear, renderers, link }}
            />
            <ColorLegends legends={legends} side="right" />
          </div>
          {retry && (
            <button type="button" className="Wt-chart3d-retry" onClick={retry}>
              {tr('Weft.WChart3D.Retry')}
            </button>
          )}
          {showsTable && <ChartTable view={scene} name={name} cutShort="Weft.WChart3D.FirstRows" />}
        </div>
        {spec.legend !== 'top' && spec.legend !== 'none' && legend}
      </div>
      {/* The server's Intl and the browser's may write a date or a number differently. */}
      <p id={summaryId} className="Wt-visually-hidden" suppressHydrationWarning>
        {[spec.description, ...summary].join(' ').trim()}
      </p>
    </figure>
  );
}
