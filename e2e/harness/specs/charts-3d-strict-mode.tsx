// StrictMode mounts twice only in React's development build, so the test bundles this file with that.
import { WCartesian3DChart, WScatterData } from 'next-weft/chart';
import { WChart3D } from 'next-weft/components/charts-3d';
import { WStandardItemModel } from 'next-weft/model';
import { StrictMode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { MessageProvider } from '../../../dist/components/text/message-provider.js';

const model = WStandardItemModel.fromRows([[1, 2, 3]]);
const chart = new WCartesian3DChart({ series: [new WScatterData(model, { color: '#ff0000', pointSize: 10 })] });

function CountMounts() {
  useEffect(() => {
    document.body.dataset.mounts = String(Number(document.body.dataset.mounts ?? 0) + 1);
  }, []);
  return null;
}

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <MessageProvider locale="en" timeZone="UTC" entries={window.entries}>
      <CountMounts />
      <WChart3D chart={chart} width={300} height={240} />
    </MessageProvider>
  </StrictMode>,
);
