import { levelLabel } from '../../../../formats/tables/regions.ts';
import { LEVELS } from '../../../../geo/levels.ts';
import { run } from '../../../engine/client.ts';
import type { Export } from './export.ts';

export const regionsExport: Export = ({ t, scenario, summary, list }) => ({
  title: t('Regions as CSV'),
  files: LEVELS.filter((level) => summary?.regions[level].length).map((level) => ({
    text: levelLabel(t, summary?.levelLabels, level),
    nameParts: [list?.name, level],
    extension: 'csv',
    make: () => run('export.regions', [scenario, level]),
  })),
});
