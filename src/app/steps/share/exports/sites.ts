import { run } from '../../../engine/client.ts';
import type { Export } from './export.ts';

const FORMATS = [
  ['csv', 'CSV'],
  ['geojson', 'GeoJSON'],
  ['kml', 'KML'],
] as const;

export const sitesExport: Export = ({ t, scenario, list, region }) => ({
  title: t('Sites'),
  hint: list?.name ?? t('Nominal grid'),
  files: FORMATS.map(([extension, text]) => ({
    text,
    fullText: t('Sites as {format}', { format: text }),
    nameParts: [list?.name, region?.name, 'sites'],
    extension,
    make: () => run('export.sites', [scenario, extension, region?.id]),
  })),
});
