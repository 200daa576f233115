import { technologyOf } from '../channels.ts';
import { numberIn } from '../figures.ts';
import { phoneLevel, type Log } from './log.ts';

const HEADERS =
  'Latitude,Longitude,Altitude,MCC,MNC,TAC,Cell ID,Signal,Technology,Subtype,ARFCN,PCI'.split(',');
// Older versions end after the subtype.
const MIN_COLUMNS = 10;

function isReading(row: string[]): boolean {
  const [, , , country, , , , level, technology = ''] = row;
  const isCountry = numberIn(country) >= 200 && numberIn(country) < 1000;
  return (
    row.length >= MIN_COLUMNS && isCountry && numberIn(level) < 0 && !!technologyOf(technology)
  );
}

const isHeader = (row: string[]) =>
  row.length >= MIN_COLUMNS && row.some((cell) => /^lat/i.test(cell));

/** It has no header. */
export const cellMapper: Log = {
  name: 'CellMapper',
  recognises: (rows) => rows.some(isReading) && !rows.some(isHeader),
  asTable(sheet) {
    const width = sheet.rows.reduce((most, { length }) => Math.max(most, length), 0);
    const headers = Array.from({ length: width }, (_, column) => HEADERS[column] ?? '');
    return { ...sheet, rows: [headers].concat(sheet.rows), lines: [0].concat(sheet.lines) };
  },
  level: 'Signal',
  kindOf: phoneLevel,
};
