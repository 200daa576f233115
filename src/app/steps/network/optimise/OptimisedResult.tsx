import { rollOutChart } from '../../../../formats/charts/roll-out.ts';
import { classColours } from '../../../../formats/palette.ts';
import { costTable } from '../../../../formats/tables/plan.ts';
import { measureOf, reachTable, rollOutTable } from '../../../../formats/tables/reach.ts';
import { siteCountsTable } from '../../../../formats/tables/site-counts.ts';
import { plan } from '../../../../plan/plan.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { classKey, Figure } from '../../../controls/Figure.tsx';
import { Warnings } from '../../../controls/Problem.tsx';
import { useOptimiser } from './optimiser.ts';
import { useJob } from '../../../engine/use-job.ts';
import { useLand } from '../../../state/plan.ts';
import { useActiveList, useScenario, useT } from '../../../state/store.ts';
import { useSitesInReach } from '../reach/needed.ts';

const SHOWN_WARNINGS = 12;

/** Measured afresh from the list, so that it follows edits and survives a reload. */
export function OptimisedResult() {
  const [t, scenario, area, list] = [useT(), useScenario(), useLand(), useActiveList()];
  const goal = list?.goal;
  // The step's own table shows reach for this many sites.
  const shownFor = useSitesInReach();
  const lastRun = useOptimiser(({ result }) =>
    result?.sites === list?.sites && result?.scenario === scenario ? result : null,
  );
  const { value: reach, stale } = useJob(
    'reach.coverage',
    goal ? [scenario, goal.sitesInReach] : null,
  );
  const { value: curve } = useJob('rankings.curve', goal ? [scenario, goal.sitesInReach] : null);
  if (!goal || !reach) return null;
  const nominal = plan(scenario, { area });
  const count = (role: string) => list.sites.role?.filter((own) => own === role).length ?? 0;
  const counts = [
    ...(lastRun ? [{ label: t('Plain greedy'), sites: lastRun.greedySites }] : []),
    { label: list.name, sites: reach.sites },
  ];
  return (
    <>
      <Warnings
        messages={
          lastRun?.warnings
            .filter(({ code }) => code === 'target-unmet')
            .slice(0, SHOWN_WARNINGS)
            .map(({ detail }) => detail) ?? []
        }
      />
      {lastRun?.met === false && (
        <p className="note">
          {t('Classes and regions that miss the target: {count}. See the largest gaps.', {
            count: lastRun.shortfalls.length,
          })}
        </p>
      )}
      <DataTable
        stale={stale}
        table={{
          ...siteCountsTable(t, { scenario, area, plan: nominal }, counts),
          notes: [
            t('{kept} kept, {reused} reused, {built} new. Exports list them in roll-out order.', {
              kept: count('kept'),
              reused: count('reused'),
              built: count('new'),
            }),
          ],
        }}
      />
      {goal.sitesInReach !== shownFor && (
        <DataTable
          table={reachTable(t, reach)}
          colours={classColours(reach.classes)}
          stale={stale}
        />
      )}
      {reach.cost && (
        <DataTable
          table={costTable(t, [
            [t('Nominal plan'), nominal.cost],
            [list.name, reach.cost],
          ])}
          stale={stale}
        />
      )}
      {curve && (
        <Figure
          chart={rollOutChart(t, curve, measureOf(goal.by))}
          table={rollOutTable(t, curve, measureOf(goal.by))}
          legend={classKey(t, reach.classes)}
        />
      )}
    </>
  );
}
