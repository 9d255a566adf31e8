import { toLocale } from '../../core/locale.js';
import { WStandardItemModel } from '../../model/standard/standard-item-model.js';
import { WRasterImage } from '../../paint/node/raster-image.js';
import { WPainter } from '../../paint/painter.js';
import { SvgDevice } from '../../paint/svg-device.js';
import { textWidth } from '../../paint/text-width.js';
import { arrange } from '../cartesian/arrange.js';
import { WCartesianChart } from '../cartesian/cartesian-chart.js';
import { layOutCartesian } from '../cartesian/layout.js';
import { plotBox } from '../picture.js';

export const modelOf = (rows, columns = ['x', 'A', 'B', 'C'].slice(0, rows[0]?.length ?? 2)) =>
  WStandardItemModel.fromRows(rows, columns);

/** A chart with x in column 0, and a series for each other column. */
export function chartOf(rows, series = {}, options = {}) {
  const model = modelOf(rows);
  const all = Array.from({ length: model.columnCount() - 1 }, (_, index) => ({ column: index + 1, ...series }));
  return new WCartesianChart({ model, series: all, ...options, x: { column: 0, ...options.x } });
}

export const specOf = (chart, locale = 'en') => chart.spec(toLocale(locale), 'light');

/** Paints a chart that has no title or legend, and tells the colour at a pair of values. */
export function rasterOf(chart, width = 640, height = 360) {
  const image = new WRasterImage('png', width, height);
  const painter = new WPainter(image);
  chart.paint(painter);
  painter.end();
  const box = { width: width - 32, height: height - 32 };
  const spec = specOf(chart);
  const picture = layOutCartesian(arrange(spec, new Set(spec.hidden)), box, { maxLabelWidth: box.width / 3 });
  const plot = plotBox(picture, box);
  return (x, y, axis = 'y') => {
    const [along, across] = [picture.x.fraction(x), picture.values[axis].scale.fraction(y)];
    const [left, top] = spec.horizontal ? [across, along] : [along, 1 - across];
    return image.getPixel(Math.floor(16 + plot.x + left * plot.width), Math.floor(16 + plot.y + top * plot.height));
  };
}

/** Paints a chart, and gives its SVG and the box of each text in it. */
export function svgOf(chart, width = 640, height = 360, options = {}) {
  const texts = [];
  const device = new (class extends SvgDevice {
    drawTextLine(line, anchor) {
      const font = this.activePainter().font();
      const size = textWidth(line.text, font);
      const left = line.x - { left: 0, center: size / 2, right: size }[anchor];
      texts.push({
        text: line.text,
        left,
        right: left + size,
        top: line.y - 0.8 * font.size,
        bottom: line.y + 0.2 * font.size,
      });
      super.drawTextLine(line, anchor);
    }
  })(width, height);
  const painter = new WPainter(device);
  chart.paint(painter, undefined, options);
  painter.end();
  return { svg: device.rendered(), texts, words: texts.map(({ text }) => text) };
}

/** The texts that overlap another, or stick out of the picture. */
export function misplacedTexts(chart, width, height, options = {}) {
  const { texts } = svgOf(chart, width, height, options);
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const outside = ({ left, right, top, bottom }) => left < 0 || top < 0 || right > width || bottom > height;
  return texts.filter((text) => outside(text) || texts.some((other) => overlap(text, other)));
}
