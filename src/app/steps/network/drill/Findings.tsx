import { useState } from 'react';
import { blackoutChart } from '../../../../formats/charts/blackout.ts';
import {
  batteriesTable,
  blackoutTable,
  darkPlacesTable,
  deployablesCaveat,
  deployablesTable,
  failedTable,
  shortened,
} from '../../../../formats/tables/drill.ts';
import type { Table } from '../../../../formats/tables/table.ts';
import type { Drill } from '../../../../network/drill/drill.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { Figure } from '../../../controls/Figure.tsx';
import { highlight } from '../../../state/highlight.ts';
import { focusOnPoint, useT } from '../../../state/store.ts';

const FIRST_ROWS = 8;

/** A table whose rows are places on the map. */
function Located(props: { table: Table; at: { lon: number; lat: number }[]; stale: boolean }) {
  const { table, at, stale } = props;
  const [t, [showsAll, setShowsAll]] = [useT(), useState(false)];
  if (at.length === 0) return null;
  return (
    <>
      <DataTable
        table={showsAll ? table : shortened(t, table, FIRST_ROWS)}
        stale={stale}
        onPoint={(row) => {
          const place = at[row ?? -1];
          highlight(
            place ? { geometry: { type: 'Point', coordinates: [place.lon, place.lat] } } : null,
          );
        }}
        onPick={(row) => focusOnPoint(at[row]!.lon, at[row]!.lat)}
      />
      {!showsAll && at.length > FIRST_ROWS && (
        <button type="button" className="link" onClick={() => setShowsAll(true)}>
          {t('Show all: {title}', { title: table.title })}
        </button>
      )}
    </>
  );
}

export function Findings({ drill, stale }: { drill: Drill; stale: boolean }) {
  const t = useT();
  const { deployables, places, failed, blackout, settings } = drill;
  return (
    <>
      <Located table={deployablesTable(t, drill)} at={deployables} stale={stale} />
      {deployables.length > 0 && <p className="note">{deployablesCaveat(t)}</p>}
      <Located table={darkPlacesTable(t, drill)} at={places} stale={stale} />
      {blackout && failed.length > 0 && (
        <>
          <Figure
            chart={blackoutChart(t, blackout, settings)}
            table={blackoutTable(t, drill, blackout)}
          />
          <Located
            table={batteriesTable(t, drill, blackout)}
            at={blackout.batteries}
            stale={stale}
          />
        </>
      )}
      <Located table={failedTable(t, drill)} at={failed} stale={stale} />
    </>
  );
}
