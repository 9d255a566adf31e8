import { WAbstractPaintDevice, type WPainterPath, type WTextLine } from 'next-weft/paint';

/** Writes HP-GL/2, the language of pen plotters: outlines and labels, with y counted up from the bottom. */
export class PlotterDevice extends WAbstractPaintDevice {
  readonly commands = ['IN', 'SP1'];

  drawPath(path: WPainterPath): void {
    if (this.activePainter().pen().style === 'none') return;
    let start = '';
    path.trace({
      moveTo: (x, y) => this.commands.push(`PU${(start = this.#at(x, y))}`),
      lineTo: (x, y) => this.commands.push(`PD${this.#at(x, y)}`),
      bezierCurveTo: (x1, y1, x2, y2, x, y) =>
        this.commands.push('PD', `BZ${this.#at(x1, y1)},${this.#at(x2, y2)},${this.#at(x, y)}`),
      closePath: () => this.commands.push(`PD${start}`),
    });
  }

  drawImage(): void {
    throw new Error('A plotter cannot draw images.');
  }

  protected drawTextLine({ text, x, y }: WTextLine, anchor: 'left' | 'center' | 'right'): void {
    this.commands.push(`PU${this.#at(x, y)}`, `LO${{ left: 1, center: 4, right: 7 }[anchor]}`, `LB${text}\x03`);
  }

  #at(x: number, y: number): string {
    const point = this.activePainter().combinedTransform().map({ x, y });
    return `${Math.round(10 * point.x)},${Math.round(10 * (this.height() - point.y))}`;
  }
}
