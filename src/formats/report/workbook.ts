import type { Grid } from '../../network/grid/grid.ts';
import type { Network } from '../../network/network.ts';
import type { Translator } from '../../text/translator.ts';
import { figure, type Table } from '../tables/table.ts';
import { siteFields, siteRecords } from '../write/site-record.ts';
import { workbook } from '../write/xlsx.ts';
import { reportContents, type OwnSites, type ReportReach } from './contents.ts';

// The writer holds every cell in memory; longer lists belong in CSV.
const MAX_LISTED_SITES = 100_000;

function siteListTable(t: Translator, title: string, network: Network): Table {
  const fields = siteFields(network);
  const listed = network.sites.lon.length <= MAX_LISTED_SITES;
  return {
    title,
    headers: fields,
    rows: Array.from(listed ? siteRecords(network) : [], (record) =>
      fields
        .map((field) => record[field] ?? null)
        .map((value) => (typeof value === 'number' ? figure(value) : value)),
    ),
    notes: listed
      ? []
      : [
          t('More than {max} sites are not listed here. Export them as CSV.', {
            max: MAX_LISTED_SITES,
          }),
        ],
  };
}

export function reportWorkbook(
  t: Translator,
  grid: Grid,
  own: OwnSites | undefined,
  reach: ReportReach,
): Promise<Uint8Array> {
  const contents = reportContents(t, grid, own, reach);
  const about = {
    title: t('About'),
    headers: [t('Item'), t('Value')],
    rows: [
      [t('Scenario'), contents.title],
      [t('Area'), t(grid.area.data.name)],
      ...contents.limits.map((limit) => [t('Limits'), limit]),
      ...contents.credits.map((credit) => [t('Credits'), credit]),
    ],
  };
  const { summary, budget, margins, incident, regions } = contents;
  const ownTables = own
    ? [
        ...contents.own!.tables,
        ...contents.own!.regions.flat(),
        siteListTable(t, own.name, own.network),
      ]
    : [];
  return workbook([
    ...summary,
    ...budget,
    ...margins,
    incident,
    ...regions.flat(),
    siteListTable(t, t('Grid sites'), grid),
    ...ownTables,
    ...contents.routes(Infinity),
    ...contents.signal,
    about,
  ]);
}
