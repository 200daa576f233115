import { scenarioName } from '../../../../plan/presets.ts';
import { mapCredits } from '../../../map/credits.ts';
import type { Export } from './export.ts';

export const pictureExport: Export = ({ t, scenario, summary }) => ({
  title: t('Map'),
  files: [
    {
      text: t('Map as PNG'),
      nameParts: ['map'],
      extension: 'png',
      make: async () =>
        (await import('./map-png.ts')).mapPng(t(scenarioName(scenario)), mapCredits(t, summary)),
    },
  ],
});
