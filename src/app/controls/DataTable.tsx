import { useEffect, useRef, useState } from 'react';
import { cellText, numericColumns, type Cell, type Table } from '../../formats/tables/table.ts';
import { useT } from '../state/store.ts';

// More rows than anyone scrolls through; sorting still covers them all.
const MAX_ROWS = 1000;

interface Props {
  table: Table;
  /** One per row, shown before its name. */
  colours?: string[];
  sortable?: boolean;
  /** Makes each row's name a button. Rows are numbered as in the table, however they are sorted. */
  onPick?: (row: number) => void;
  picked?: number;
  hideTitle?: boolean;
  stale?: boolean;
}

export function DataTable({ table, colours, sortable, onPick, picked, hideTitle, stale }: Props) {
  const t = useT();
  const [sort, setSort] = useState<{ column: number; sign: 1 | -1 }>();
  const pickedRow = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (picked !== undefined && picked >= 0)
      pickedRow.current?.scrollIntoView({ block: 'nearest' });
  }, [picked]);

  const numeric = numericColumns(table);
  let order = [...table.rows.keys()];
  if (sort) {
    const collator = new Intl.Collator(t.language);
    const valueOf = (cell: Cell) =>
      typeof cell === 'object' ? (cell?.value ?? -Number.MAX_VALUE) : 0;
    order = order.toSorted((first, second) => {
      const [a = null, b = null] = [
        table.rows[first]![sort.column],
        table.rows[second]![sort.column],
      ];
      return (
        sort.sign *
        (numeric[sort.column]
          ? valueOf(a) - valueOf(b)
          : collator.compare(cellText(t, a), cellText(t, b)))
      );
    });
  }
  const classOf = (column: number, cell?: Cell) =>
    [numeric[column] && 'number', cell === t('MISS') && 'miss'].filter(Boolean).join(' ') ||
    undefined;
  const rest = (cells: Cell[]) =>
    cells.slice(1).map((cell, at) => (
      <td key={at} className={classOf(at + 1, cell)}>
        {cellText(t, cell)}
      </td>
    ));
  const toggleSort = (column: number) =>
    setSort({
      column,
      sign: sort?.column === column ? (-sort.sign as 1 | -1) : numeric[column] ? -1 : 1,
    });

  return (
    <div className="data" aria-busy={stale}>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- wide tables must scroll by keyboard */}
      <div className="scroll" tabIndex={0}>
        <table>
          <caption className={hideTitle ? 'unseen' : undefined}>{table.title}</caption>
          <thead>
            <tr>
              {table.headers.map((header, column) => (
                <th
                  key={column}
                  scope="col"
                  className={classOf(column)}
                  aria-sort={
                    sort?.column === column
                      ? sort.sign > 0
                        ? 'ascending'
                        : 'descending'
                      : undefined
                  }
                >
                  {sortable ? (
                    <button type="button" onClick={() => toggleSort(column)}>
                      {header}
                    </button>
                  ) : (
                    header
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {order.slice(0, MAX_ROWS).map((row) => {
              const name = cellText(t, table.rows[row]![0]!);
              return (
                <tr
                  key={row}
                  ref={row === picked ? pickedRow : undefined}
                  aria-current={row === picked || undefined}
                >
                  <th scope="row" className={classOf(0)}>
                    {colours && <span className="swatch" style={{ background: colours[row] }} />}
                    {onPick ? (
                      <button type="button" onClick={() => onPick(row)}>
                        {name}
                      </button>
                    ) : (
                      name
                    )}
                  </th>
                  {rest(table.rows[row]!)}
                </tr>
              );
            })}
          </tbody>
          {table.footer && (
            <tfoot>
              <tr>
                <th scope="row">{cellText(t, table.footer[0]!)}</th>
                {rest(table.footer)}
              </tr>
            </tfoot>
          )}
        </table>
      </div>
      {order.length > MAX_ROWS && (
        <p className="note">
          {t('Showing the first {shown} of {count} rows.', {
            shown: MAX_ROWS,
            count: order.length,
          })}
        </p>
      )}
      {table.notes?.map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
    </div>
  );
}
