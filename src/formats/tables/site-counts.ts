import { publishedPreset } from '../../network/grid/check-grid.ts';
import type { Shares } from '../../network/reach/reach.ts';
import type { MappedLand, Plan } from '../../plan/plan.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { publishedTotal } from '../../plan/published.ts';
import type { Translator } from '../../text/translator.ts';
import { percent } from './reach.ts';
import { figure, tableOf, withUnit, type Table } from './table.ts';

export interface CountRow extends Partial<Shares> {
  label: string;
  sites: number;
}

/** The published count, if there is one, and the nominal count, above those of other sets of sites. */
export function siteCountsTable(
  t: Translator,
  network: { scenario: Scenario; area: MappedLand; plan: Plan; ground?: object | undefined },
  others: CountRow[],
): Table {
  const published = publishedPreset(network);
  const rows: CountRow[] = [
    ...(published ? [{ label: t('Published'), sites: publishedTotal(published) }] : []),
    { label: t('Nominal plan'), sites: network.plan.totalSites },
    ...others,
  ];
  const table = tableOf(t('Site counts'), rows, [
    [t('Item'), ({ label }) => label],
    [t('Sites'), ({ sites }) => figure(sites, 0)],
    rows.some(({ areaShare }) => areaShare) && [
      withUnit(t('Area in reach'), '%'),
      ({ areaShare = null }) => percent(areaShare),
    ],
    rows.some(({ populationShare }) => populationShare) && [
      withUnit(t('Population in reach'), '%'),
      ({ populationShare = null }) => percent(populationShare),
    ],
  ]);
  if (!network.ground) return table;
  const note = t(
    'Over terrain the model is P.1812, while the nominal count rests on each class’s own. So part of any saving is the model’s, and not the layout’s.',
  );
  return { ...table, notes: [note] };
}
