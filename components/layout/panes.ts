import { LEAST_PANE_SIZE, paneRange, type PaneRange, type SplitterSide } from './splitter-geometry.js';

/** What a splitter resizes: an item of a box or border layout, or a row or column of a grid. */
export interface Pane {
  /** The elements whose size tells that the pane's may have changed. */
  watched: Element[];
  measure: () => PaneRange;
  /** Sets the size, or goes back to the one that the page gave. */
  resize: (size: number | undefined) => void;
}

/** The place of a grid's row or column, and the tracks that give way to it. */
export interface TrackPlace {
  index: number;
  flexible: readonly number[];
}

/** The custom property through which a splitter overrides the size of a track. */
export function trackProperty(horizontal: boolean, index: number): string {
  return `--weft-${horizontal ? 'column' : 'row'}-${index}`;
}

function itemRange(item: Element, room: number, horizontal: boolean): PaneRange {
  const style = getComputedStyle(item);
  const pixels = (length: string): number => parseFloat(length) * (length.endsWith('%') ? room / 100 : 1);
  return {
    size: item.getBoundingClientRect()[horizontal ? 'width' : 'height'],
    minimum: pixels(horizontal ? style.minWidth : style.minHeight) || LEAST_PANE_SIZE,
    maximum: pixels(horizontal ? style.maxWidth : style.maxHeight) || Infinity,
  };
}

/** The item beside a splitter. */
export function itemPane(splitter: HTMLElement, side: SplitterSide, horizontal: boolean): Pane | undefined {
  const layout = splitter.parentElement;
  const item = side === 'after' ? splitter.previousElementSibling : splitter.nextElementSibling;
  if (!layout || !(item instanceof HTMLElement)) return undefined;
  return {
    watched: [...layout.children],
    measure() {
      const style = getComputedStyle(layout);
      const [whole, ...margins] = horizontal
        ? [layout.clientWidth, style.paddingLeft, style.paddingRight]
        : [layout.clientHeight, style.paddingTop, style.paddingBottom];
      const room = margins.reduce((left, margin) => left - parseFloat(margin), whole);
      const shown = [...layout.children].filter(
        (child) => child.getClientRects().length > 0 && child.role !== 'separator',
      );
      const flexible = shown.filter((child) => child !== item && getComputedStyle(child).flexGrow !== '0');
      const gaps = parseFloat(style.gap) * (shown.length - 1);
      const empty = shown.reduce((left, child) => left - itemRange(child, room, horizontal).size, room - gaps);
      const others = flexible.map((child) => itemRange(child, room, horizontal));
      return paneRange(itemRange(item, room, horizontal), [...others, { size: empty, minimum: 0 }]);
    },
    resize(size) {
      item.toggleAttribute('data-resized', size !== undefined);
      item.style.setProperty('--weft-pane-size', size === undefined ? null : `${size}px`);
    },
  };
}

/** A row or column of the grid that a splitter is in. */
export function trackPane(
  splitter: HTMLElement,
  { index, flexible }: TrackPlace,
  horizontal: boolean,
): Pane | undefined {
  const grid = splitter.parentElement;
  if (!grid) return undefined;
  return {
    watched: [...grid.children],
    measure() {
      const sizes = getComputedStyle(grid)[horizontal ? 'gridTemplateColumns' : 'gridTemplateRows'].split(' ');
      const rangeOf = (track: number): PaneRange => ({
        size: parseFloat(sizes[track] ?? '') || 0,
        minimum: LEAST_PANE_SIZE,
        maximum: Infinity,
      });
      return paneRange(rangeOf(index), flexible.map(rangeOf));
    },
    // The minimum lets a remembered size shrink in a smaller window.
    resize: (size) =>
      grid.style.setProperty(
        trackProperty(horizontal, index),
        size === undefined ? 'initial' : `minmax(auto, ${size}px)`,
      ),
  };
}
