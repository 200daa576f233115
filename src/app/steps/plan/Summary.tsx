import { classColours } from '../../../formats/palette.ts';
import { gridCheckTable } from '../../../formats/tables/check.ts';
import { classColumn, figure, tableOf, withUnit } from '../../../formats/tables/table.ts';
import { TERMS } from '../../../plan/budget-rows.ts';
import { InputError } from '../../../text/problems.ts';
import { DataTable } from '../../controls/DataTable.tsx';
import { Problem, Warnings } from '../../controls/Problem.tsx';
import { useOptimiser } from '../../engine/optimiser.ts';
import { useJob } from '../../engine/use-job.ts';
import { usePlan, useSummary } from '../../state/plan.ts';
import { change, useActiveList, useScenario, useT } from '../../state/store.ts';

export function Total() {
  const t = useT();
  const [result, scenario, list] = [usePlan(), useScenario(), useActiveList()];
  const summary = useSummary();
  const optimising = useOptimiser(({ live }) => !!live);
  if (result instanceof InputError) return <Problem message={result.detail} />;
  const { totalSites, existingSites } = result;
  const loading = !summary && result.classes.some(({ areaFromMap }) => areaFromMap);
  const areTetra = scenario.existingSites === null;
  const compares = !loading && existingSites > 0;
  const existing = areTetra
    ? t('the {count} TETRA sites', { count: existingSites })
    : t('the {count} existing sites', { count: existingSites });
  const values = { existing, count: Math.abs(totalSites - existingSites) };
  const scale = Math.max(totalSites, existingSites);
  return (
    <div className="total">
      <output className="row baseline">
        <span>
          <strong>{loading ? '…' : t.number(totalSites)}</strong> {t('sites')}
        </span>
        {compares && (
          <span className="note">
            {totalSites > existingSites
              ? t('{count} more than {existing}', values)
              : totalSites < existingSites
                ? t('{count} fewer than {existing}', values)
                : t('as many as {existing}', values)}
          </span>
        )}
      </output>
      {compares && (
        <div className="gauge" aria-hidden="true">
          {classColours(result.classes).map((background, index) => (
            <span
              key={background}
              style={{ background, width: `${(100 * result.classes[index]!.sites) / scale}%` }}
            />
          ))}
          <i style={{ left: `${(100 * existingSites) / scale}%` }} />
        </div>
      )}
      {list && !optimising && (
        <p className="row spread note">
          <span>
            {t('On the map: {name}, {count} sites', {
              name: list.name,
              count: list.sites.lon.length - list.off.length,
            })}
          </span>
          <button type="button" className="link" onClick={() => change({ activeList: null })}>
            {t('Show the grid')}
          </button>
        </p>
      )}
    </div>
  );
}

export function ClassTable() {
  const t = useT();
  const result = usePlan();
  const { value: check, error, stale } = useJob('check', [useScenario()]);
  if (result instanceof InputError) return null;
  const { classes } = result;
  const colours = classColours(classes);
  const laid = (id: string) => check?.classes.find((entry) => entry.id === id);
  const published = check?.classes.some(({ publishedSites }) => publishedSites !== null);
  const table = tableOf(t('Sites by class'), classes, [
    classColumn(t),
    [withUnit(t('Path loss'), 'dB'), (entry) => figure(entry.maxPathLossDb, 1)],
    [withUnit(t('Range'), 'km'), (entry) => figure(entry.cellRangeKm, 2)],
    [t('Sites'), (entry) => figure(entry.sites, 0)],
    published
      ? [t('Published'), ({ id }) => figure(laid(id)?.publishedSites, 0)]
      : classes.some(({ capacity, downlink }) => capacity || downlink) && [
          t('Limited by'),
          (entry) =>
            t(TERMS[entry.limitedBy === 'capacity' ? 'capacity' : entry.limitingLink].label),
        ],
    [t('Laid'), ({ id }) => figure(laid(id)?.laidSites, 0)],
  ]);
  const extraOnH3 = check?.classes.reduce(
    (total, entry) =>
      total + (entry.h3Resolution === null ? 0 : entry.laidSites - entry.formulaSites),
    0,
  );
  const passed = published
    ? t('The grid matches the report’s tables')
    : t('The grid matches the plan');
  return (
    <div className="stack tight">
      <DataTable table={table} colours={colours} hideTitle />
      <Problem message={error} />
      {!error && (
        <details className="verdict" aria-busy={stale}>
          <summary className={check?.ok === false ? 'miss' : 'pass'}>
            {!check
              ? t('Laying the grid')
              : !check.ok
                ? `✕ ${t('The grid does not match: see the classes marked MISS')}`
                : `✓ ${extraOnH3 ? t('H3 cells cost {count} extra sites', { count: extraOnH3 }) : passed}`}
          </summary>
          {check && (
            <DataTable
              table={{
                ...gridCheckTable(t, check),
                notes: [
                  t(
                    'A class passes within 1 % or 3 sites. The lattice is tried at 64 offsets; their mean is the real check on the formula.',
                  ),
                ],
              }}
              hideTitle
            />
          )}
        </details>
      )}
      <Warnings
        messages={[...result.warnings, ...(check?.warnings ?? [])].map(({ detail }) => detail)}
      />
    </div>
  );
}
