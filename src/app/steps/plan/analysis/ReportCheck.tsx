import { figuresTable, inconsistenciesTable } from '../../../../formats/tables/check.ts';
import { checkTables } from '../../../../plan/check-tables.ts';
import { checkText, knownInconsistencies } from '../../../../plan/check-text.ts';
import { plan } from '../../../../plan/plan.ts';
import { preset } from '../../../../plan/presets.ts';
import { PRESET_IDS } from '../../../../plan/scenario.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { useT } from '../../../state/store.ts';

export default function ReportCheck() {
  const t = useT();
  const figures = [
    ...PRESET_IDS.flatMap((id) => checkTables(id, plan(preset(id)))),
    ...checkText(),
  ];
  return (
    <>
      <p>
        {t('{matches} of {count} figures in the report’s tables and text follow from its inputs.', {
          matches: figures.filter(({ ok }) => ok).length,
          count: figures.length,
        })}
      </p>
      <DataTable table={inconsistenciesTable(t, knownInconsistencies())} />
      <DataTable table={figuresTable(t, figures)} />
    </>
  );
}
