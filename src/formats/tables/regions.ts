import type { AreaData } from '../../geo/area.ts';
import type { Level } from '../../geo/levels.ts';
import type { DensityTable, RegionDensity } from '../../network/density.ts';
import { className, type Scenario } from '../../plan/scenario.ts';
import type { Translator } from '../../text/translator.ts';
import { figure, summed, tableOf, totalOf, withUnit, type Table } from './table.ts';

export type LevelLabels = AreaData['levelLabels'];

// The last three are those that areas give their levels.
const LEVEL_LABELS = {
  state: { label: 'State' },
  district: { label: 'District' },
  region: { label: 'Region' },
  subregion: { label: 'Subregion' },
  province: { label: 'Province' },
};

export function levelLabel(t: Translator, labels: LevelLabels, level: Level): string {
  return t(labels?.[level] ?? LEVEL_LABELS[level].label);
}

export function regionName(t: Translator, { name }: { name: string | null }): string {
  return name ?? t('Outside every region');
}

export function regionsTable(
  t: Translator,
  { level, regions, totalSites }: DensityTable,
  scenario: Scenario,
  labels: LevelLabels,
): Table {
  const landKm2 = totalOf(regions, (region) => region.areaKm2).value;
  const name = levelLabel(t, labels, level);
  return tableOf(t('Sites by {level}', { level: name }), regions, [
    [name, (region) => regionName(t, region), t('Total')],
    summed(t('Sites'), regions, (region) => region.sites),
    [
      t('Per 1,000 km²'),
      (region) => figure(region.sitesPer1000Km2, 1),
      figure(landKm2 ? (1000 * totalSites) / landKm2 : null, 1),
    ],
    summed(withUnit(t('Area'), 'km²'), regions, (region) => region.areaKm2),
    ...scenario.classes.map((entry, column) =>
      summed<RegionDensity>(
        t(className(entry)),
        regions,
        (region) => region.classes[column]!.sites,
      ),
    ),
    regions.some(({ presentValue }) => presentValue !== null) &&
      summed(
        withUnit(t('Present value'), scenario.currency),
        regions,
        (region) => region.presentValue,
      ),
  ]);
}

export function regionCostTable(
  t: Translator,
  { level, regions }: DensityTable,
  currency: string,
  labels: LevelLabels,
): Table {
  const name = levelLabel(t, labels, level);
  return {
    ...tableOf(t('Cost by {level}', { level: name }), regions, [
      [name, (region) => regionName(t, region), t('Total')],
      summed(t('Sites'), regions, (region) => region.sites),
      summed(withUnit(t('Present value'), currency), regions, (region) => region.presentValue),
    ]),
    notes: [
      t(
        'For the sites on the map. Unless they are an optimised layout, each bears the average cost.',
      ),
    ],
  };
}
