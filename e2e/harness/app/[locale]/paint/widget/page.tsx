import { WPaintedWidget } from 'next-weft/components/paint';
import { WString } from 'next-weft/core';
import { WGradient, WRectF, type WPainter } from 'next-weft/paint';
import { Buttons, paintAccent, Updated } from './client-paint';

function paintOnServer(painter: WPainter) {
  const accent = 'var(--weft-color-accent, #000000)';
  painter.clip(new WRectF(0, 0, 300, 100));
  painter.fillRect(
    painter.viewPort(),
    WGradient.linear(0, 0, 300, 0, [
      [0, accent],
      [1, accent],
    ]),
  );
  painter.drawText({ x: 100, y: 40 }, {}, '</svg><script>alert(1)</script>');
  painter.drawText({ x: 100, y: 60 }, {}, WString.tr('Weft.WResource.NotFound'));
}

export default function Page() {
  const size = { width: 300, height: 100 };
  return (
    <>
      <h1>Painted widgets</h1>
      <WPaintedWidget {...size} label="Hidden twin" paint={paintOnServer} hidden />
      <WPaintedWidget
        {...size}
        id="server"
        label="Painted on the server"
        paint={paintOnServer}
        areas={[
          { label: 'Contract', shape: new WRectF(200, 0, 100, 30), href: '/en/paint/contract' },
          { label: 'Script', shape: new WRectF(200, 70, 100, 30), href: 'javascript:alert(1)' },
        ]}
      />
      <WPaintedWidget {...size} id="reference-svg" label="SVG" paint={paintAccent} />
      <WPaintedWidget {...size} id="reference-canvas" label="Canvas" paint={paintAccent} method="canvas" />
      <Buttons />
      <Updated />
    </>
  );
}
