import type { SignalLayer } from '../../../../network/signal/layers.ts';
import { run } from '../../../engine/client.ts';
import { useLoadStore } from '../../../state/load.ts';
import type { Export, ExportContext, ExportFile } from './export.ts';

const mapOf = (
  { t, scenario, list }: ExportContext,
  layer: SignalLayer,
  text: string,
): ExportFile => ({
  text,
  fullText: t('{layer} as GeoTIFF', { layer: text }),
  nameParts: [list?.name, layer],
  extension: 'tif',
  make: () => run('signal.geoTiff', [scenario, layer, useLoadStore.getState().load]),
});

export const signalExport: Export = (context) => {
  const { t } = context;
  return {
    title: t('Signal as GeoTIFF'),
    files: [
      mapOf(context, 'sinr', t('SINR')),
      mapOf(context, 'rsrp', t('RSRP')),
      mapOf(context, 'server', t('Best cell')),
    ],
  };
};

export const ratesExport: Export = (context) => {
  const { t } = context;
  return {
    title: t('Rates as GeoTIFF'),
    files: [mapOf(context, 'rate', t('Downlink')), mapOf(context, 'uplink-rate', t('Uplink'))],
  };
};
