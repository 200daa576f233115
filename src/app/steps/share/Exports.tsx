import { useState } from 'react';
import { levelLabel } from '../../../formats/tables/regions.ts';
import { LEVELS } from '../../../geo/levels.ts';
import { scenarioName, unchangedPreset } from '../../../plan/presets.ts';
import { Field, SelectField } from '../../controls/Choice.tsx';
import { run } from '../../engine/client.ts';
import { download, fileName } from '../../engine/files.ts';
import { shownMaps } from '../../map/shown-maps.ts';
import { useSummary } from '../../state/plan.ts';
import { act, useActiveList, useScenario, useT, useView } from '../../state/store.ts';

export default function ExportPanel() {
  const [t, scenario, summary, list] = [useT(), useScenario(), useSummary(), useActiveList()];
  const [chosen, setChosen] = useState(useView('region') ?? '');
  const regions = LEVELS.flatMap(
    (level) =>
      summary?.regions[level]
        .toSorted((a, b) => a.name.localeCompare(b.name, t.language))
        .map((region) => ({ ...region, level })) ?? [],
  );
  const region = regions.find(({ id }) => id === chosen);
  const title = unchangedPreset(scenario) ?? t(scenarioName(scenario));

  const button = (
    label: string,
    nameParts: (string | undefined)[],
    extension: string,
    make: () => Promise<Blob>,
    name = label,
  ) => (
    <button
      type="button"
      key={label}
      aria-label={name}
      onClick={() =>
        act(async () => download(fileName([title, ...nameParts], extension), await make()))
      }
    >
      {label}
    </button>
  );
  const grid = (label: string, clip: boolean) =>
    button(label, [region?.name, clip ? 'mosaic' : 'grid'], 'geojson', () =>
      run('exportGrid', [scenario, { clip, region: region?.id }]),
    );
  const sites = (label: string, format: 'csv' | 'geojson' | 'kml') =>
    button(
      label,
      [list?.name, region?.name, 'sites'],
      format,
      () => run('exportSites', [scenario, format, region?.id]),
      t('Sites as {format}', { format: label }),
    );
  const report = (label: string, format: 'html' | 'xlsx') =>
    button(label, ['report'], format, () => run('exportReport', [scenario, format, t.language]));

  return (
    <div className="stack exports">
      <SelectField
        label={t('Extent')}
        hint={t('For the grid and the sites.')}
        value={region?.id ?? ''}
        onChange={setChosen}
        options={[
          ['', t('The whole area')],
          ...regions.map(({ id, name, level }): [string, string] => [
            id,
            `${levelLabel(t, summary?.levelLabels, level)}: ${name}`,
          ]),
        ]}
      />
      <Field
        label={t('Grid as GeoJSON')}
        hint={t('One whole hexagon per site, or the mosaic cut to the classes. Both open in QGIS.')}
      >
        {grid(t('Hexagons'), false)}
        {grid(t('Mosaic'), true)}
      </Field>
      <Field label={t('Sites')} hint={list?.name ?? t('Nominal grid')}>
        {sites('CSV', 'csv')}
        {sites('GeoJSON', 'geojson')}
        {sites('KML', 'kml')}
      </Field>
      <Field label={t('Regions as CSV')}>
        {LEVELS.filter((level) => summary?.regions[level].length).map((level) =>
          button(levelLabel(t, summary?.levelLabels, level), [list?.name, level], 'csv', () =>
            run('exportRegions', [scenario, level]),
          ),
        )}
      </Field>
      <Field label={t('Reach')}>
        {button(t('Gaps as GeoJSON'), [list?.name, 'gaps'], 'geojson', () =>
          run('exportGaps', [scenario]),
        )}
        {button(t('Margin as GeoTIFF'), [list?.name, 'margin'], 'tif', () =>
          run('exportMargin', [scenario]),
        )}
      </Field>
      <Field
        label={t('Report')}
        hint={t('One file that prints on A4, or every table as a workbook.')}
      >
        {report(t('HTML report'), 'html')}
        {report(t('XLSX workbook'), 'xlsx')}
      </Field>
      {shownMaps.size > 0 && (
        <Field label={t('Map')}>
          {button(t('Map as PNG'), ['map'], 'png', async () =>
            (await import('../../map/png.ts')).mapPng(
              t(scenarioName(scenario)),
              summary?.credits ?? [],
            ),
          )}
        </Field>
      )}
    </div>
  );
}
