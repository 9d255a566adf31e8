'use client';

import { WPaintedWidget } from 'next-weft/components/paint';
import { WPainter, WPainterPath, WRectF, WSvgImage } from 'next-weft/paint';
import { useState } from 'react';

export function paintAccent(painter: WPainter) {
  painter.fillRect(painter.viewPort(), 'var(--weft-color-accent, #000000)');
  painter.drawText({ x: 100, y: 60 }, {}, 'From a client file');
}

export function Buttons() {
  const [clicks, setClicks] = useState<string[]>([]);
  const note = (name: string) => () => setClicks([...clicks, name]);
  return (
    <>
      <WPaintedWidget
        id="buttons"
        label="Two targets"
        width={600}
        height={100}
        method="canvas"
        paint={(painter) => painter.fillRect(painter.viewPort(), clicks.length % 2 ? '#00ff00' : '#ff0000')}
        areas={[
          { label: 'Back', shape: new WRectF(0, 0, 600, 100), onClick: note('back') },
          { label: 'Disc', shape: new WPainterPath().addEllipse(new WRectF(500, 0, 100, 100)), onClick: note('disc') },
        ]}
      />
      <output>{clicks.join()}</output>
    </>
  );
}

function squareAt(x: number, color: string, paintUpdate = false) {
  const image = new WSvgImage(100, 50, { paintUpdate });
  const painter = new WPainter(image);
  painter.fillRect(new WRectF(x, 0, 50, 50), color);
  painter.end();
  return image;
}

export function Updated() {
  async function paint() {
    const target = document.getElementById('updated')!;
    target.innerHTML = await (await squareAt(0, '#ff0000').toBlob()).text();
    target.firstElementChild!.insertAdjacentHTML('beforeend', squareAt(50, '#0000ff', true).rendered());
  }
  return (
    <>
      <button onClick={paint}>Paint here</button>
      <div id="updated" />
    </>
  );
}
