import { WCartesian3DChart, WScatterData } from 'next-weft/chart';
import { WChart3D } from 'next-weft/components/charts-3d';
import { WStandardItemModel } from 'next-weft/model';
import Link from 'next/link';
import { cloud } from '../../../api/charts-3d/points/cloud';

const model = WStandardItemModel.fromRows([
  [0, 0, 0, '#ff0000'],
  [10, 2, 9, '#00ff00'],
  [1, 10, 6, '#0000ff'],
  [9, 9, 1, '#ff00ff'],
]);
const chart = new WCartesian3DChart({
  title: 'Four',
  series: [new WScatterData(model, { colorColumn: 3, pointSize: 9 })],
});

export default async function Page({ searchParams }) {
  const state = await searchParams;
  return (
    <>
      <Link href="/en/charts-3d/lab" prefetch={false}>
        Away
      </Link>
      {state.cloud ? (
        <WChart3D chart={cloud} dataUrl="/api/charts-3d/points" width={420} height={336} />
      ) : (
        <WChart3D chart={chart} cameraParameter="view" state={state} width={520} height={336} />
      )}
    </>
  );
}
