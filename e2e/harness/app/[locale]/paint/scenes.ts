import { WGradient, WPainterPath, WRectF, WShadow, WTransform, type WPainter } from 'next-weft/paint';

export const [WIDTH, HEIGHT] = [240, 160];

interface Scene {
  paint(painter: WPainter): void;
  /** Renderers fit small letters to the pixel grid each in their own way, so these may be two pixels off, not one. */
  smallText?: true;
  /** Colours that follow from the definitions, so that four outputs cannot all be wrong alike. */
  probes: [x: number, y: number, color: string][];
}

const [RED, GREEN, BLUE, YELLOW, BLACK, WHITE] = ['#ff0000', '#00ff00', '#0000ff', '#ffff00', '#000000', '#ffffff'];
const points = (...values: number[]) => values.flatMap((x, at) => (at % 2 ? [] : [{ x, y: values[at + 1] }]));
const QUARTERS = { uri: '/api/quarters.png', width: 80, height: 80 };

export const scenes: Record<string, Scene> = {
  shapes: {
    paint(painter) {
      painter.setPen({ width: 2 });
      painter.setBrush(RED);
      painter.drawRect(60, 50, -50, -40);
      painter.drawEllipse(70, 10, 70, 40);
      painter.drawEllipse(150, 10, 40, 40);
      painter.setBrush(BLUE);
      painter.drawPolygon(points(40, 70, 62, 140, 5, 96, 75, 96, 18, 140));
      painter.drawPolyline(points(90, 70, 110, 140, 130, 70));
      painter.drawPath(
        new WPainterPath({ x: 140, y: 140 }).cubicTo(140, 40, 200, 160, 200, 70).quadTo(250, 100, 220, 150),
      );
      painter.drawPath(new WPainterPath().addRect(new WRectF(198, 10, 36, 40), 10));
      painter.drawLines(points(10, 150, 60, 155, 80, 150, 130, 155));
    },
    probes: [
      [35, 30, RED],
      [105, 30, RED],
      [73, 13, WHITE],
      [40, 108, BLUE],
      [110, 90, WHITE],
      [216, 30, BLUE],
      [198, 10, WHITE],
    ],
  },
  arcs: {
    paint(painter) {
      painter.setPen({ width: 4 });
      painter.setBrush(GREEN);
      painter.drawPie(new WRectF(10, 10, 60, 60), 0, 90);
      painter.drawPie(new WRectF(80, 10, 80, 60), 0, -270);
      painter.drawChord(new WRectF(170, 10, 60, 60), 90, 180);
      painter.drawArc(new WRectF(10, 90, 60, 60), 0, 180);
      const ring = new WPainterPath().arcMoveTo(120, 120, 30, 0).arcTo(120, 120, 30, 0, 360).closeSubPath();
      painter.drawPath(ring.arcMoveTo(120, 120, 12, 0).arcTo(120, 120, 12, 0, -360));
      painter.drawPie(new WRectF(170, 90, 60, 60), 30, 720);
    },
    probes: [
      [52, 28, GREEN],
      [52, 52, WHITE],
      [135, 28, WHITE],
      [135, 52, GREEN],
      [185, 40, GREEN],
      [215, 40, WHITE],
      [40, 90, BLACK],
      [40, 105, WHITE],
      [120, 120, WHITE],
      [141, 120, GREEN],
    ],
  },
  pens: {
    paint(painter) {
      (['solid', 'dash', 'dot', 'dashDot', 'dashDotDot'] as const).forEach((style, row) => {
        painter.setPen({ style, width: 4, color: BLUE });
        painter.drawLine(10, 10 + 12 * row, 110, 10 + 12 * row);
        painter.setPen({ style, width: 4, capStyle: 'round' });
        painter.drawLine(130, 10 + 12 * row, 229, 10 + 12 * row);
      });
      (
        [
          ['flat', 'miter'],
          ['square', 'bevel'],
          ['round', 'round'],
        ] as const
      ).forEach(([capStyle, joinStyle], column) => {
        painter.setPen({ width: 12, capStyle, joinStyle, color: RED });
        painter.drawPolyline(points(15 + 55 * column, 120, 15 + 55 * column, 85, 45 + 55 * column, 85));
      });
      painter.drawLine(30, 145, 30, 145);
      painter.drawPoint(60, 145);
      painter.setPen({ width: 5 });
      painter.drawPolyline(points(100, 135, 150, 143, 100, 151));
      painter.setPen({ width: 3, dashes: [12, 6] });
      painter.drawEllipse(180, 90, 50, 50);
    },
    probes: [
      [18, 22, BLUE],
      [30, 22, WHITE],
      [10, 80, RED],
      [65, 80, WHITE],
      [15, 124, WHITE],
      [70, 124, RED],
      [30, 145, RED],
      [60, 145, RED],
      [156, 143, WHITE],
    ],
  },
  gradients: {
    paint(painter) {
      painter.fillRect(
        new WRectF(10, 10, 100, 60),
        WGradient.linear(30, 0, 90, 0, [
          [0, RED],
          [0.5, YELLOW],
          [1, BLUE],
        ]),
      );
      painter.fillRect(
        new WRectF(130, 10, 100, 60),
        WGradient.radial(
          180,
          40,
          30,
          [
            [0, WHITE],
            [1, BLUE],
          ],
          { x: 170, y: 32 },
        ),
      );
      painter.fillRect(
        new WRectF(10, 140, 30, 15),
        WGradient.linear(5, 5, 5, 5, [
          [0, RED],
          [1, GREEN],
        ]),
      );
      painter.setBrush(
        WGradient.linear(0, 0, 0, 40, [
          [0, RED],
          [1, '#ff000000'],
        ]),
      );
      painter.setPen({
        width: 6,
        gradient: WGradient.linear(0, 0, 60, 0, [
          [0, GREEN],
          [1, BLUE],
        ]),
      });
      painter.translate(20, 85);
      painter.drawRect(0, 0, 60, 40);
      painter.translate(110, -5);
      painter.scale(1.4);
      painter.rotate(10);
      painter.drawRect(0, 0, 60, 40);
    },
    probes: [
      [15, 40, RED],
      [105, 40, BLUE],
      [225, 15, BLUE],
      [20, 147, GREEN],
      [50, 105, '#ff8282'],
    ],
  },
  transforms: {
    paint(painter) {
      painter.save();
      painter.translate(40, 40);
      painter.rotate(90);
      painter.fillRect(new WRectF(0, -5, 30, 10), RED);
      painter.restore();
      painter.fillRect(new WRectF(5, 5, 10, 10), GREEN);
      painter.setWorldTransform(WTransform.identity.translate(80, 10).shear(0.5, 0).scale(3, 1));
      painter.setPen({ width: 3 });
      painter.drawRect(0, 0, 30, 50);
      painter.resetTransform();
      painter.setViewPort(new WRectF(0, 80, 240, 80));
      painter.setWindow(new WRectF(-1, 1, 2, -2));
      painter.setPen({ width: 0 });
      painter.setBrush(YELLOW);
      painter.drawEllipse(-0.9, -0.1, 0.8, 0.9);
      painter.drawLine(0, -0.9, 0.9, 0.9);
      painter.drawRect(0.501, -0.802, 0.303, 0.504);
    },
    probes: [
      [40, 60, RED],
      [40, 20, WHITE],
      [10, 10, GREEN],
      [60, 106, YELLOW],
      [200, 142, YELLOW],
    ],
  },
  clipping: {
    paint(painter) {
      const all = new WRectF(0, 0, WIDTH, HEIGHT);
      painter.translate(10, 10);
      painter.setClipPath(new WPainterPath().addEllipse(new WRectF(0, 0, 100, 100)));
      painter.resetTransform();
      painter.setClipping(true);
      painter.fillRect(all, RED);
      painter.save();
      painter.clip(new WRectF(60, 0, 100, 60));
      painter.fillRect(all, BLUE);
      painter.restore();
      painter.fillRect(new WRectF(0, 80, 240, 10), GREEN);
      painter.setClipPath(new WPainterPath());
      painter.fillRect(all, BLACK);
      painter.setClipPath(new WRectF(130, 10, 60, 60));
      painter.setClipping(false);
      painter.fillRect(new WRectF(0, 130, 240, 10), YELLOW);
      painter.setFont({ size: 40 });
      painter.drawText({ x: 170, y: 10 }, {}, 'singleLine', '██', { x: 170, y: 10 });
      painter.drawText({ x: 170, y: 75 }, {}, 'singleLine', '██', { x: 170, y: 75 });
    },
    probes: [
      [30, 60, RED],
      [14, 14, WHITE],
      [80, 40, BLUE],
      [120, 40, WHITE],
      [60, 85, GREEN],
      [120, 85, WHITE],
      [200, 135, YELLOW],
      [215, 35, BLACK],
      [185, 100, WHITE],
    ],
  },
  opacity: {
    paint(painter) {
      painter.fillRect(new WRectF(10, 10, 80, 80), '#ff000080');
      painter.setOpacity(0.5);
      painter.setPen({ width: 10, color: BLUE });
      painter.setBrush('var(--not-set, #00ff00)');
      painter.drawRect(120, 20, 80, 60);
      painter.drawImage(new WRectF(10, 100, 50, 50), QUARTERS);
      painter.setFont({ size: 30 });
      painter.drawText({ x: 100, y: 105 }, {}, 'Half');
    },
    probes: [
      [50, 50, '#ff7f7f'],
      [160, 50, '#7fff7f'],
      [117, 50, '#7f7fff'],
      [122, 50, '#407fbf'],
      [20, 110, '#ff7f7f'],
    ],
  },
  shadows: {
    paint(painter) {
      painter.setShadow(new WShadow(10, 10, BLUE));
      painter.setPen({ width: 4 });
      painter.setBrush(YELLOW);
      painter.drawRect(10, 10, 50, 50);
      painter.drawPolyline(points(90, 10, 90, 60, 130, 60));
      painter.drawImage(new WRectF(170, 10, 40, 40), QUARTERS);
      painter.setShadow(new WShadow(6, 8, '#00000099', 8));
      painter.setFont({ size: 30, weight: 'bold' });
      painter.drawText({ x: 120, y: 95 }, {}, 'Soft');
      painter.translate(50, 115);
      painter.rotate(45);
      painter.scale(2);
      painter.fillRect(new WRectF(-10, -10, 20, 20), RED);
    },
    probes: [
      [66, 66, BLUE],
      [20, 40, YELLOW],
      [100, 40, BLUE],
      [215, 55, BLUE],
      [50, 115, RED],
    ],
  },
  images: {
    paint(painter) {
      painter.drawImage({ x: 5, y: 5 }, QUARTERS);
      painter.drawImage(new WRectF(95, 5, 60, 30), QUARTERS, new WRectF(44, 44, 32, 32));
      painter.drawImage(new WRectF(170, 5, 60, 60), QUARTERS, new WRectF(-40, 0, 100, 80));
      painter.drawImage(new WRectF(5, 100, 50, 50), { ...QUARTERS, width: 40, height: 40 }, new WRectF(22, 2, 16, 16));
      painter.translate(130, 110);
      painter.rotate(90);
      painter.drawImage(new WRectF(-30, -30, 60, 60), QUARTERS);
    },
    probes: [
      [20, 20, RED],
      [70, 20, GREEN],
      [20, 70, BLUE],
      [100, 10, YELLOW],
      [180, 20, WHITE],
      [215, 20, RED],
      [30, 125, GREEN],
      [145, 95, RED],
    ],
  },
  alignment: {
    smallText: true,
    paint(painter) {
      const rect = new WRectF(10, 10, 220, 140);
      painter.drawRect(rect);
      painter.setFont({ size: 18 });
      for (const horizontal of ['left', 'center', 'right'] as const) {
        for (const vertical of ['top', 'middle', 'bottom'] as const)
          painter.drawText(rect, { horizontal, vertical }, '█AVgy');
      }
    },
    probes: [
      [16, 20, BLACK],
      [16, 80, BLACK],
      [16, 140, BLACK],
      [16, 50, WHITE],
    ],
  },
  wrapping: {
    smallText: true,
    paint(painter) {
      painter.setFont({ size: 16 });
      painter.drawText(new WRectF(5, 5, 110, 150), {}, 'wordWrap', '█ a well-known office\n\n█ Donaudampfschifffahrt');
      painter.drawText(
        new WRectF(125, 5, 110, 150),
        { horizontal: 'right', vertical: 'bottom' },
        'wordWrap',
        '<b>two  spaces</b> & "more" █',
      );
    },
    probes: [
      [11, 14, BLACK],
      [11, 52, WHITE],
      [11, 70, BLACK],
      [229, 146, BLACK],
    ],
  },
  fonts: {
    smallText: true,
    paint(painter) {
      const fonts = [
        {},
        { weight: 'bold' },
        { style: 'italic' },
        { family: 'serif' },
        { family: 'monospace', weight: 700 },
      ] as const;
      fonts.forEach((font, row) => {
        painter.setFont({ size: 17, ...font });
        painter.drawText({ x: 5, y: 4 + 22 * row }, {}, '█ Łódź Привет Ω');
      });
      painter.setFont({ size: 17 });
      painter.drawText({ x: 5, y: 125 }, {}, 'مرحبا 12 █!');
      painter.drawText({ x: 200, y: 125 }, { horizontal: 'right' }, 'שלום █.');
      painter.translate(215, 80);
      painter.rotate(-90);
      painter.setPen(BLUE);
      painter.drawText({ x: 0, y: 0 }, { horizontal: 'center' }, 'Turned text');
    },
    // In a right-to-left line the block, which comes last, is on the left.
    probes: [
      [11, 14, BLACK],
      [18, 135, BLACK],
    ],
  },
};
