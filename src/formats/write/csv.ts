import Papa from 'papaparse';
import type { Region } from '../../geo/regions.ts';
import type { Density, DensityTable } from '../../network/density.ts';
import type { Network } from '../../network/network.ts';
import { english, type Translator } from '../../text/translator.ts';
import type { RowRemark } from '../read/sites/site-list.ts';
import { round, siteFields, siteRecords } from './site-record.ts';

export type CsvRow = readonly (string | number | null)[];

// Without it, Excel reads UTF-8 as Windows-1252.
const BYTE_ORDER_MARK = '\uFEFF';
/** Text that a spreadsheet would run as a formula. It is written after an apostrophe. */
const FORMULA_START = /^[=+\-@\t\r]/;

export function* csv(headers: CsvRow, rows: Iterable<CsvRow>): Generator<string> {
  const line = (row: CsvRow) => `${Papa.unparse([row], { escapeFormulae: FORMULA_START })}\r\n`;
  yield BYTE_ORDER_MARK + line(headers);
  for (const row of rows) yield line(row);
}

export function sitesCsv(network: Network, region?: Region): Iterable<string> {
  const fields = siteFields(network);
  function* rows() {
    for (const record of siteRecords(network, region))
      yield fields.map((field) => record[field] ?? null);
  }
  return csv(fields, rows());
}

export function remarksCsv(remarks: RowRemark[], t: Translator = english): Iterable<string> {
  return csv(
    ['line', 'kind', 'reason'],
    remarks.map(({ line, kind, reason }) => [line, kind, t(reason)]),
  );
}

function densityCells({ sites, areaKm2, sitesPer1000Km2 }: Density): CsvRow {
  return [sites, round(areaKm2, 1), sitesPer1000Km2 && round(sitesPer1000Km2, 2)];
}

export function regionsCsv({ regions }: DensityTable): Iterable<string> {
  const fields = ['sites', 'areaKm2', 'sitesPer1000Km2'];
  const costed = regions.some(({ presentValue }) => presentValue !== null);
  const perClass =
    regions[0]?.classes.flatMap(({ id }) => fields.map((field) => `${id}.${field}`)) ?? [];
  return csv(
    ['id', 'name', ...fields, ...perClass, ...(costed ? ['presentValue'] : [])],
    regions.map((region) => [
      region.id,
      region.name,
      ...[region, ...region.classes].flatMap(densityCells),
      ...(costed ? [round(region.presentValue!, 0)] : []),
    ]),
  );
}
