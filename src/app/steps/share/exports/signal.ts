import type { SignalLayer } from '../../../../network/signal/layers.ts';
import { run } from '../../../engine/client.ts';
import { useLoadStore } from '../../../state/load.ts';
import type { Export } from './export.ts';

export const signalExport: Export = ({ t, scenario, list }) => {
  const layers: [SignalLayer, string][] = [
    ['sinr', t('SINR')],
    ['rsrp', t('RSRP')],
    ['rate', t('Downlink')],
    ['uplink-rate', t('Uplink')],
    ['server', t('Cell')],
  ];
  return {
    title: t('Signal as GeoTIFF'),
    files: layers.map(([layer, text]) => ({
      text,
      fullText: t('{layer} as GeoTIFF', { layer: text }),
      nameParts: [list?.name, layer],
      extension: 'tif',
      make: () => run('signal.geoTiff', [scenario, layer, useLoadStore.getState().load]),
    })),
  };
};
