import { classColours } from '../../../../formats/palette.ts';
import { classChangeTable, regionChangeTable } from '../../../../formats/tables/compare-sites.ts';
import { SelectField, type Options } from '../../../controls/Choice.tsx';
import { DataTable } from '../../../controls/DataTable.tsx';
import { LevelSwitch, useRegionRows } from '../../../controls/LevelSwitch.tsx';
import { Problem } from '../../../controls/Problem.tsx';
import { useJob } from '../../../engine/use-job.ts';
import { useGroundNote } from '../../../map/legend.ts';
import { useLevel, useSummary } from '../../../state/plan.ts';
import {
  baselineOf,
  setState,
  useActiveList,
  useScenario,
  useStore,
  useT,
} from '../../../state/store.ts';
import { useSitesInReach } from '../reach/needed.ts';

export default function Change() {
  const [t, scenario, summary, level] = [useT(), useScenario(), useSummary(), useLevel()];
  const [list, baseline, sitesInReach] = [useActiveList(), useStore(baselineOf), useSitesInReach()];
  const [lists, groundNote] = [useStore(({ work }) => work.lists), useGroundNote()];
  const {
    value: result,
    error,
    stale,
  } = useJob('change.figures', lists.length ? [scenario, sitesInReach] : null);
  const rows = useRegionRows(result?.regions[level]);
  if (lists.length === 0)
    return (
      <p className="note">
        {t(
          'Import a site list or optimise, then compare it here with the grid or with another list.',
        )}
      </p>
    );

  const grid = t('Nominal grid');
  const options: Options<string> = lists
    .filter((other) => other !== list)
    .map(({ name }) => [name, name]);
  const names = { before: baseline?.name ?? grid, after: list?.name ?? grid };
  return (
    <>
      <SelectField
        label={t('Compare with')}
        value={baseline?.name ?? ''}
        options={list ? [['', grid], ...options] : options}
        onChange={(name) => setState({ baselineName: name })}
      />
      <Problem message={error} />
      {!result && !error && <p className="loading">{t('Loading…')}</p>}
      {result && (
        <DataTable
          table={classChangeTable(t, result, names)}
          colours={classColours(result.classes)}
          hideTitle
          stale={stale}
        />
      )}
      {result?.flat && (
        <p className="note">
          {groundNote}{' '}
          {t('On a flat earth, {won} km² would be won and {lost} km² lost.', {
            won: Math.round(result.flat.wonKm2),
            lost: Math.round(result.flat.lostKm2),
          })}
        </p>
      )}
      {!!result?.regions[level].length && (
        <>
          <LevelSwitch />
          <DataTable
            table={regionChangeTable(t, result, level, summary?.levelLabels)}
            sortBy={{ column: 2, order: 'descending' }}
            hideTitle
            stale={stale}
            {...rows}
          />
        </>
      )}
    </>
  );
}
