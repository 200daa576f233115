import type { SiteFormat } from '../../../../formats/write/sites.ts';
import type { Drill } from '../../../../network/drill/drill.ts';
import { run } from '../../../engine/client.ts';
import type { Export, ExportFile } from '../../share/exports/export.ts';

export const briefExport =
  (drill: Drill): Export =>
  ({ t, scenario }) => ({
    title: t('Hand it on'),
    files: [
      {
        text: t('One-page brief'),
        primary: true,
        nameParts: ['drill'],
        extension: 'html',
        make: () => run('drill.brief', [scenario, drill, t.language]),
      },
      {
        text: t('Dark land as GeoJSON'),
        nameParts: ['dark land'],
        extension: 'geojson',
        make: () => run('drill.darkLand', [scenario, drill]),
      },
    ],
  });

export const deployablesExport =
  (drill: Drill): Export =>
  ({ t, scenario }) => {
    const file = (text: string, extension: SiteFormat): ExportFile => ({
      text,
      fullText: t('Deployable masts as {format}', { format: text }),
      nameParts: ['deployables'],
      extension,
      make: () => run('drill.deployables', [scenario, drill, extension]),
    });
    const files = [file('GeoJSON', 'geojson'), file('CSV', 'csv'), file('KML', 'kml')];
    return { title: t('Deployable masts'), files: drill.deployables.length ? files : [] };
  };
