import { run } from '../../../engine/client.ts';
import type { Export } from './export.ts';

export const reachExport: Export = ({ t, scenario, list }) => ({
  title: t('Reach'),
  files: [
    {
      text: t('Gaps as GeoJSON'),
      nameParts: [list?.name, 'gaps'],
      extension: 'geojson',
      make: () => run('export.gaps', [scenario]),
    },
    {
      text: t('Margin as GeoTIFF'),
      nameParts: [list?.name, 'margin'],
      extension: 'tif',
      make: () => run('export.margin', [scenario]),
    },
  ],
});
