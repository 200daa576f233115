import { technologyOf } from '../channels.ts';
import { phoneLevel, type Log } from './log.ts';

const HEADERS =
  'Latitude,Longitude,Altitude,MCC,MNC,TAC,Cell ID,Signal,Technology,Subtype,ARFCN,PCI'.split(',');
// Older versions end after the subtype.
const MIN_COLUMNS = 10;

function isReading(row: string[]): boolean {
  const [, , , country = '', , , , , technology = ''] = row;
  return row.length >= MIN_COLUMNS && /^\d{3}$/.test(country) && !!technologyOf(technology);
}

/** It has no header. */
export const cellMapper: Log = {
  name: 'CellMapper',
  recognises: ([first = []]) => isReading(first),
  asTable(sheet) {
    const width = sheet.rows.reduce((most, { length }) => Math.max(most, length), 0);
    const headers = Array.from({ length: width }, (_, column) => HEADERS[column] ?? '');
    return { ...sheet, rows: [headers].concat(sheet.rows), lines: [0].concat(sheet.lines) };
  },
  level: 'Signal',
  kindOf: phoneLevel,
};
