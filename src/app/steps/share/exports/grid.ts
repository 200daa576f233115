import { run } from '../../../engine/client.ts';
import type { Export, ExportContext, ExportFile } from './export.ts';

export function gridFile({ t, scenario, region }: ExportContext, clip: boolean): ExportFile {
  return {
    text: clip ? t('Mosaic') : t('Hexagons'),
    nameParts: [region?.name, clip ? 'mosaic' : 'grid'],
    extension: 'geojson',
    make: () => run('export.grid', [scenario, { clip, region: region?.id }]),
  };
}

export const gridExport: Export = (context) => ({
  title: context.t('Grid as GeoJSON'),
  hint: context.t(
    'One whole hexagon per site, or the mosaic cut to the classes. Both open in QGIS.',
  ),
  files: [gridFile(context, false), gridFile(context, true)],
});
