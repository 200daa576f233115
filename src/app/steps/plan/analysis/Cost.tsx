import { costTable } from '../../../../formats/tables/plan.ts';
import { regionCostTable } from '../../../../formats/tables/regions.ts';
import { workingSites } from '../../../../formats/project.ts';
import { costOfSites } from '../../../../network/network.ts';
import type { Cost as Amounts } from '../../../../plan/cost.ts';
import { plan } from '../../../../plan/plan.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { useJob } from '../../../engine/use-job.ts';
import { setValues, useLand, useLevel, useSummary } from '../../../state/plan.ts';
import { act, useActiveList, useScenario, useT } from '../../../state/store.ts';
import { GroupSheet } from '../budget/GroupSheet.tsx';
import { LevelSwitch, useRegionRows } from '../../../controls/LevelSwitch.tsx';

const EXAMPLE_PRICES = {
  reusedSiteCapital: 100_000,
  reusedSiteYearly: 10_000,
  newSiteCapital: 300_000,
  newSiteYearly: 20_000,
};

export default function Cost() {
  const [t, scenario, summary, level, list] = [
    useT(),
    useScenario(),
    useSummary(),
    useLevel(),
    useActiveList(),
  ];
  const nominal = plan(scenario, { area: useLand() });
  const { cost } = nominal;
  const { value: density, stale } = useJob('regions.density', cost && [scenario, level]);
  const rows = useRegionRows(density?.regions);
  const costs: [string, Amounts | null][] = [[t('Nominal plan'), cost]];
  if (list)
    costs.push([list.name, costOfSites({ scenario, plan: nominal, sites: workingSites(list) })]);
  const isExample = Object.entries(EXAMPLE_PRICES).every(
    ([key, price]) => scenario[key as keyof typeof EXAMPLE_PRICES] === price,
  );
  return (
    <>
      {!cost && (
        <div className="row spread">
          <p className="note grow">{t('Hexplan has no prices of its own. Enter yours below.')}</p>
          <button type="button" onClick={() => act(() => setValues(EXAMPLE_PRICES))}>
            {t('Fill in made-up prices')}
          </button>
        </div>
      )}
      {isExample && (
        <p className="note">{t('These prices are a made-up example, not market figures.')}</p>
      )}
      <GroupSheet group="cost" also={['existingSites']} />
      {cost && <DataTable table={costTable(t, costs)} />}
      {cost && <LevelSwitch />}
      {density && (
        <DataTable
          table={regionCostTable(t, density, scenario.currency, summary?.levelLabels)}
          stale={stale}
          sortBy={{ column: 2, order: 'descending' }}
          {...rows}
        />
      )}
    </>
  );
}
