import { run } from '../../../engine/client.ts';
import type { Export } from './export.ts';

export const routesExport: Export = ({ t, scenario, list, hasRoutes, sitesInReach }) => {
  if (!hasRoutes) return null;
  const file = (text: string, extension: 'geojson' | 'csv') => ({
    text,
    fullText: t('Stretches as {format}', { format: text }),
    nameParts: [list?.name, 'routes'],
    extension,
    make: () => run('routes.file', [scenario, sitesInReach, extension]),
  });
  return {
    title: t('Stretches of the routes'),
    files: [file('GeoJSON', 'geojson'), file('CSV', 'csv')],
  };
};
