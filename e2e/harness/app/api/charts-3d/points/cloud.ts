import { WCartesian3DChart, WScatterData } from 'next-weft/chart';
import { WStandardItemModel } from 'next-weft/model';

const rows = Array.from({ length: 6000 }, (_, row) => [row % 20, Math.floor(row / 20) % 20, Math.floor(row / 400)]);

export const cloud = new WCartesian3DChart({
  title: 'Cloud',
  series: [new WScatterData(WStandardItemModel.fromRows(rows), { pointSize: 1 })],
});
