// Lists often hold planned and dismantled sites too, in words that each operator chooses.
import { msg, type Message } from '../../../text/message.ts';
import { cellsIn } from '../containers/table/columns.ts';
import { columnsWhere, has, is } from '../containers/table/headers.ts';
import type { DataTable } from '../containers/table/table.ts';
import { listOf } from '../limits.ts';

const STATUS_HEADERS = [
  is('active, is active, aktiv, actif, activo, enabled, on air, in service, in betrieb'),
  has('*status, statut, admin* state, operational state'),
];
const MAX_STATES = 12;

export function statusNotes({ headers, rows }: DataTable): Message[] {
  for (const column of columnsWhere(headers, STATUS_HEADERS)) {
    const states = [...new Set(cellsIn(rows, column))];
    if (states.length > 1 && states.length <= MAX_STATES)
      return [
        msg(
          'All rows count as on air, whatever "{header}" says: {states}. Remove those that are not.',
          { header: headers[column]!, states: listOf(states) },
        ),
      ];
  }
  return [];
}
