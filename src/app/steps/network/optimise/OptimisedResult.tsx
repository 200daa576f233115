import { rollOutChart } from '../../../../formats/charts/roll-out.ts';
import { classColours } from '../../../../formats/palette.ts';
import { workingSites } from '../../../../formats/project.ts';
import {
  loadSentence,
  mastHeightsTable,
  proposalNotes,
  rolesSentence,
  sinrComparisonTable,
} from '../../../../formats/tables/optimised.ts';
import { routesTable } from '../../../../formats/tables/routes.ts';
import { costTable } from '../../../../formats/tables/plan.ts';
import { measureOf, reachTable, rollOutTable } from '../../../../formats/tables/reach.ts';
import { siteCountsTable } from '../../../../formats/tables/site-counts.ts';
import { plan } from '../../../../plan/plan.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { classKey, Figure } from '../../../controls/Figure.tsx';
import { Warnings } from '../../../controls/Problem.tsx';
import { hasSameSetting, useOptimiser } from './optimiser.ts';
import { useJob } from '../../../engine/use-job.ts';
import { useLand } from '../../../state/plan.ts';
import { useActiveList, useScenario, useStore, useT } from '../../../state/store.ts';
import { useSitesInReach } from '../reach/needed.ts';
import { ReachFigures } from '../reach/ReachFigures.tsx';

const SHOWN_WARNINGS = 12;
/** The step's other sections show the rest. */
const SEARCH_WARNINGS = ['target-unmet', 'capacity-unmet', 'at-limit'];

/** The step's own figures are out of view from here. */
export function OptimisedFigures() {
  const [scenario, goal] = [useScenario(), useActiveList()?.goal];
  const { value, stale } = useJob('reach.coverage', goal ? [scenario, goal.sitesInReach] : null);
  return goal && value ? <ReachFigures reach={value} stale={stale} /> : null;
}

/** Measured afresh from the list, so that it follows edits and survives a reload. */
export function OptimisedResult() {
  const [t, scenario, area, list] = [useT(), useScenario(), useLand(), useActiveList()];
  const goal = list?.goal;
  // The step's own table shows reach for this many sites.
  const shownFor = useSitesInReach();
  const work = useStore((state) => state.work);
  const lastRun = useOptimiser(({ result }) =>
    result && result.sites === list?.sites && hasSameSetting(result.work, work) ? result : null,
  );
  const { value: reach, stale } = useJob(
    'reach.coverage',
    goal ? [scenario, goal.sitesInReach] : null,
  );
  const { value: curve } = useJob('rankings.curve', goal ? [scenario, goal.sitesInReach] : null);
  const measured = useJob('signal.againstGrid', goal && !lastRun ? [scenario] : null);
  const sinrDb = lastRun?.sinrDb ?? measured.value;
  if (!goal || !reach) return null;
  const nominal = plan(scenario, { area });
  const counts = [
    ...(lastRun ? [{ label: t('Plain greedy'), sites: lastRun.greedySites }] : []),
    { label: list.name, sites: reach.sites },
  ];
  const countsTable = siteCountsTable(
    t,
    { scenario, area, plan: nominal, ground: reach.ground },
    counts,
  );
  return (
    <>
      <Warnings
        messages={
          lastRun?.warnings
            .filter(({ code }) => SEARCH_WARNINGS.includes(code))
            .slice(0, SHOWN_WARNINGS)
            .map(({ detail }) => detail) ?? []
        }
      />
      {lastRun?.met === false && (
        <p className="note">
          {t('Classes, regions and routes that miss the target: {count}. See the largest gaps.', {
            count: lastRun.shortfalls.length,
          })}
        </p>
      )}
      <DataTable
        stale={stale}
        table={{
          ...countsTable,
          notes: [
            [
              rolesSentence(t, workingSites(list)),
              ...(lastRun?.capacity ? [loadSentence(t, lastRun.capacity)] : []),
              t('Exports list them in roll-out order.'),
            ].join(' '),
            ...(countsTable.notes ?? []),
            ...proposalNotes(t, list.sites, !!reach.ground),
          ],
        }}
      />
      {goal.mastHeights && (
        <DataTable table={mastHeightsTable(t, workingSites(list), goal.mastHeights)} />
      )}
      {lastRun?.routes && (
        <DataTable
          table={routesTable(
            t,
            lastRun.routes.map((route) => ({ ...route, stretches: [] })),
          )}
        />
      )}
      {sinrDb && <DataTable table={sinrComparisonTable(t, sinrDb)} stale={measured.stale} />}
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
