import { waterfallChart } from '../../../../formats/charts/waterfall.ts';
import {
  availabilityTable,
  cellEdgeTable,
  ledgerTable,
} from '../../../../formats/tables/margins.ts';
import { margins } from '../../../../plan/margins.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { Figure } from '../../../controls/Figure.tsx';
import { useLand } from '../../../state/plan.ts';
import { useScenario, useT } from '../../../state/store.ts';
import { GroupSheet } from '../budget/GroupSheet.tsx';

export default function Margins() {
  const [t, scenario] = [useT(), useScenario()];
  const ledger = margins(scenario, { area: useLand() });
  const hasReserve = ledger.classes.some(({ reserveDb }) => reserveDb > 0);
  return (
    <>
      {!hasReserve && (
        <p className="note">
          {t(
            'This budget holds no reserve of other losses, so every step is a deficit. Its margin may lie in the cell edge definition, further down.',
          )}
        </p>
      )}
      <Figure
        chart={waterfallChart(t, ledger, scenario)}
        table={ledgerTable(t, ledger, scenario)}
        tableOpen
      />
      <DataTable table={cellEdgeTable(t, ledger, scenario)} />
      <DataTable table={availabilityTable(t, ledger)} />
      <GroupSheet group="ledger" />
    </>
  );
}
