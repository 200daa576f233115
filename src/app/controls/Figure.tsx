import { plot } from '@observablehq/plot';
import { useEffect, useRef } from 'react';
import type { Chart } from '../../formats/charts/chart.ts';
import { classColours } from '../../formats/palette.ts';
import { classNames, type Table } from '../../formats/tables/table.ts';
import type { Translator } from '../../text/translator.ts';
import { useT } from '../state/store.ts';
import { DataTable } from './DataTable.tsx';

export type Key = [colour: string, label: string][];

export function classKey(t: Translator, classes: { id: string; name?: string | null }[]): Key {
  const names = classNames(t, classes);
  return classColours(classes).map((colour, index) => [colour, names[index]!]);
}

/** A chart with its table, which is the form that a screen reader gets. */
export function Figure({
  chart,
  table,
  legend,
  tableOpen,
}: {
  chart: Chart;
  table: Table;
  legend?: Key;
  tableOpen?: boolean;
}) {
  const t = useT();
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const svg = plot({ ...chart, width: Math.max(340, holder.current!.clientWidth) });
    holder.current!.replaceChildren(svg);
  }, [chart]);
  const data = <DataTable table={table} hideTitle />;
  return (
    <section className="figure">
      <h3>{table.title}</h3>
      {tableOpen && data}
      <div ref={holder} className="chart" aria-hidden="true" />
      {legend && (
        <p className="key">
          {legend.map(([colour, label]) => (
            <span key={colour}>
              <span className="swatch" style={{ background: colour }} />
              {label}
            </span>
          ))}
        </p>
      )}
      {!tableOpen && (
        <details>
          <summary>{t('Show as a table')}</summary>
          {data}
        </details>
      )}
    </section>
  );
}
