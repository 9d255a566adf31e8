import { WString } from '../../core/string.js';
import {
  layOutPie,
  polar,
  shareText,
  sliceText,
  wedgeAt,
  wedgesOf,
  type PieSpec,
  type Wedge,
} from '../pie/pie-layout.js';
import { MAX_NAMED, type Cursor, type CursorMove, type Scene } from './scene.js';

const cursorOn = (wedge: Wedge | undefined): Cursor | undefined => wedge && { series: 0, point: wedge.index };

function moveAround(wedges: Wedge[], cursor: Cursor | undefined, move: CursorMove): Wedge | undefined {
  if ('end' in move) return wedges.at(move.end === 'first' ? 0 : -1);
  const position = wedges.findIndex(({ index }) => index === cursor?.point);
  if (position < 0) return wedges[0];
  return wedges.at((position + Math.sign('points' in move ? move.points : move.series)) % wedges.length);
}

/** A pie chart on a page. */
export function pieScene(spec: PieSpec, hidden: ReadonlySet<number>): Scene {
  const wedges = wedgesOf(spec, hidden);
  const cellsOf = ({ slice, share }: Wedge): [string, string, string] => [
    slice.name,
    sliceText(spec, slice.value),
    shareText(share, spec.locale),
  ];
  return {
    empty: wedges.length === 0,
    summary() {
      if (wedges.length === 0) return [WString.tr('Weft.WChart.NoData')];
      const largest = wedges.toSorted((a, b) => b.share - a.share).slice(0, MAX_NAMED);
      return largest.map((wedge) => WString.tr('Weft.WChart.SliceSummary', ...cellsOf(wedge)));
    },
    view(size) {
      const picture = layOutPie(spec, hidden, size);
      return {
        picture,
        cursorAt: ({ x, y }) => cursorOn(wedgeAt(picture, x, y)),
        move: (cursor, move) => cursorOn(moveAround(wedges, cursor, move)),
        readout({ point }) {
          const wedge = wedges.find(({ index }) => index === point);
          if (!wedge) return undefined;
          const { color, row, explode } = wedge.slice;
          const [heading, value, share] = cellsOf(wedge);
          const anchor = polar(wedge.middle, picture.radius * (explode + Math.max(0.66, (1 + spec.hole) / 2)));
          const lines = [{ name: share, mark: { color, swatch: 'square' as const }, text: value, current: true }];
          return { heading, lines, row, anchor, dots: [{ ...anchor, color }] };
        },
        table: () => ({
          header: [spec.labelsName, spec.name, '%'],
          rows: wedges.map(cellsOf),
          rowCount: wedges.length,
        }),
      };
    },
  };
}
