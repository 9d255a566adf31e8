import { WAbstractDataSeries3D, type WSeriesData3D, type WSeriesReader } from 'next-weft/chart';

/** A type of series of our own: the rows of a model, joined in their order. */
export class PathData extends WAbstractDataSeries3D {
  protected read(reader: WSeriesReader): WSeriesData3D {
    const ends = 2 * Math.max(0, reader.model.rowCount() - 1);
    return {
      x: reader.column(0, 'x'),
      y: reader.column(1, 'y'),
      z: reader.column(2, 'z'),
      columns: 2,
      // From 0 to 1, from 1 to 2, and so on. The server and the files draw these lines.
      lines: Uint32Array.from({ length: ends }, (_, end) => (end + 1) >> 1),
    };
  }
}
