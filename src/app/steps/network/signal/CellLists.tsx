import { cellsTable, disturbersTable } from '../../../../formats/tables/signal.ts';
import {
  busiestCells,
  worstDisturbers,
  type CellFigures,
} from '../../../../network/signal/cells.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { useT } from '../../../state/store.ts';
import { siteRows } from './site-rows.ts';

const LISTED = 6;

export function CellLists({ cells, stale }: { cells: CellFigures[]; stale: boolean }) {
  const t = useT();
  const busiest = busiestCells(cells).filter(({ overloaded }, rank) => overloaded || rank < LISTED);
  const disturbers = worstDisturbers(cells).slice(0, LISTED);
  return (
    <>
      <DataTable table={cellsTable(t, busiest, cells)} stale={stale} {...siteRows(busiest)} />
      {disturbers.length > 0 && (
        <DataTable table={disturbersTable(t, disturbers)} stale={stale} {...siteRows(disturbers)} />
      )}
    </>
  );
}
