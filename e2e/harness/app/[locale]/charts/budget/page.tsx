import { WCartesianChart } from 'next-weft/chart';
import { WChart } from 'next-weft/components/charts';
import { WStandardItemModel } from 'next-weft/model';

export default function Page() {
  const model = WStandardItemModel.fromRows([[1], [3], [2]], ['A']);
  return <WChart chart={new WCartesianChart({ model, series: [{ column: 0 }] })} />;
}
