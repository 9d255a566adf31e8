'use client';

import { orbitCamera, WCartesian3DChart, WEquidistantGridData, WScatterData, WStandardColorMap } from 'next-weft/chart';
import { WChart3D } from 'next-weft/components/charts-3d';
import { WColor } from 'next-weft/core';
import { WStandardItemModel } from 'next-weft/model';
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** Shows the charts that a test or the benchmark makes: `weft.show({ chart, ...props }, …)`. */
export default function Page() {
  const [shown, setShown] = useState([]);
  useEffect(() => {
    const show = (...all) => flushSync(() => setShown(all));
    window.weft = {
      orbitCamera,
      WCartesian3DChart,
      WEquidistantGridData,
      WScatterData,
      WStandardColorMap,
      WColor,
      WStandardItemModel,
      show,
    };
  }, []);
  return shown.map((props, index) => <WChart3D key={index} width={420} height={336} {...props} />);
}
