// The report's section on signal and interference.
import { busiestCells, worstDisturbers } from '../../network/signal/cells.ts';
import type { Signal } from '../../network/signal/signal.ts';
import type { Translator } from '../../text/translator.ts';
import { cellsTable, disturbersTable, noiseRiseTable, signalTable } from '../tables/signal.ts';
import type { Table } from '../tables/table.ts';

const LISTED_CELLS = 10;

/** `owner` names the sites. */
export function signalTables(t: Translator, signal: Signal, owner: string): Table[] {
  const summary = signalTable(t, signal);
  const disturbers = worstDisturbers(signal.cells).slice(0, LISTED_CELLS);
  return [
    { ...summary, title: `${t('Signal')}: ${owner}` },
    noiseRiseTable(t, signal.noiseRise),
    cellsTable(t, busiestCells(signal.cells).slice(0, LISTED_CELLS), signal.cells),
    disturbersTable(t, disturbers),
  ].filter(({ rows }) => rows.length > 0);
}
