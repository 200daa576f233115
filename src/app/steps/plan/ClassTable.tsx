import { classColours } from '../../../formats/palette.ts';
import { gridCheckNote, gridCheckTable, passedGridCheck } from '../../../formats/tables/check.ts';
import { classColumn, figure, tableOf, withUnit } from '../../../formats/tables/table.ts';
import { TERMS } from '../../../plan/budget-rows.ts';
import { InputError } from '../../../text/problems.ts';
import { DataTable } from '../../controls/DataTable.tsx';
import { Problem, Warnings } from '../../controls/Problem.tsx';
import { useJob } from '../../engine/use-job.ts';
import { usePlan } from '../../state/plan.ts';
import { act, useScenario, useT } from '../../state/store.ts';
import { saveExport, useExportContext } from '../share/exports/export.ts';
import { gridFile } from '../share/exports/grid.ts';

function GridDownload() {
  const context = { ...useExportContext(), region: undefined };
  return (
    <button
      type="button"
      className="link beside"
      onClick={() => act(() => saveExport(context, gridFile(context, false)))}
    >
      {context.t('Export GeoJSON')}
    </button>
  );
}

export function ClassTable() {
  const t = useT();
  const result = usePlan();
  const { value: check, error, stale } = useJob('grid.check', [useScenario()]);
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
  return (
    <div className="stack tight">
      <DataTable table={table} colours={colours} hideTitle />
      <Problem message={error} />
      {!error && (
        <div className="verdict-row">
          {' '}
          <details className="verdict" aria-busy={stale}>
            <summary className={check?.ok === false ? 'miss' : 'pass'}>
              {!check
                ? t('Laying the grid')
                : !check.ok
                  ? `✕ ${t('The grid does not match: see the classes marked MISS')}`
                  : `✓ ${passedGridCheck(t, check)}`}
            </summary>
            {check && (
              <DataTable
                table={{
                  ...gridCheckTable(t, check),
                  notes: [gridCheckNote(t, check)],
                }}
                hideTitle
              />
            )}
          </details>
          <GridDownload />
        </div>
      )}
      <Warnings
        messages={[...result.warnings, ...(check?.warnings ?? [])].map(({ detail }) => detail)}
      />
    </div>
  );
}
