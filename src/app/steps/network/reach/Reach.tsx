import { useState } from 'react';
import { classColours } from '../../../../formats/palette.ts';
import {
  criticalTable,
  gapsTable,
  reachTable,
  regionReachTable,
} from '../../../../formats/tables/reach.ts';
import { Check, optionsOf, Segments } from '../../../controls/Choice.tsx';
import { DataTable } from '../../../controls/DataTable.tsx';
import { Problem, Warnings } from '../../../controls/Problem.tsx';
import { useJob } from '../../../engine/use-job.ts';
import { useSummary } from '../../../state/plan.ts';
import {
  focusOn,
  setState,
  setView,
  useActiveList,
  useScenario,
  useT,
  useView,
} from '../../../state/store.ts';
import { OVERLAYS, type Overlay } from '../../../state/view.ts';
import { LevelSwitch, useLevel, useRegionRows } from '../../../controls/LevelSwitch.tsx';

const RANKINGS = {
  regions: { label: 'By region' },
  gaps: { label: 'Largest gaps' },
  critical: { label: 'No fallback' },
};
const SHOWN_AROUND_SITE_DEGREES = 0.08;

function Gaps({ sitesInReach }: { sitesInReach: number }) {
  const [t, summary, overlay] = [useT(), useSummary(), useView('overlay')];
  const [byPeople, setByPeople] = useState(false);
  const { value: gaps, stale } = useJob('gaps', [
    useScenario(),
    byPeople ? 'population' : 'area',
    sitesInReach,
  ]);
  function show(row: number): void {
    if (!['margin', 'server', 'rate', 'count'].includes(overlay)) setView({ overlay: 'count' });
    focusOn(gaps![row]!.boundsDegrees);
  }
  return (
    <>
      {summary?.hasPopulation && (
        <Check label={t('Rank by people')} checked={byPeople} onChange={setByPeople} />
      )}
      {gaps?.length === 0 && <p className="note">{t('No gap is large enough to list.')}</p>}
      {!!gaps?.length && (
        <DataTable table={gapsTable(t, gaps)} hideTitle stale={stale} onPick={show} />
      )}
    </>
  );
}

function Critical() {
  const [t, list] = [useT(), useActiveList()];
  const { value: sites, stale } = useJob('critical', [useScenario()]);
  function show(row: number): void {
    const { site, lon, lat } = sites![row]!;
    if (list) setState({ selectedSite: site });
    focusOn([
      lon - SHOWN_AROUND_SITE_DEGREES,
      lat - SHOWN_AROUND_SITE_DEGREES,
      lon + SHOWN_AROUND_SITE_DEGREES,
      lat + SHOWN_AROUND_SITE_DEGREES,
    ]);
  }
  return (
    sites && <DataTable table={criticalTable(t, sites)} hideTitle stale={stale} onPick={show} />
  );
}

export function Reach() {
  const [t, scenario, summary, level, list, overlay] = [
    useT(),
    useScenario(),
    useSummary(),
    useLevel(),
    useActiveList(),
    useView('overlay'),
  ];
  const [ranking, setRanking] = useState<keyof typeof RANKINGS>('regions');
  const [sitesInReach, setSitesInReach] = useState(1);
  const { value: reach, error, stale } = useJob('coverage', [scenario, sitesInReach]);
  const rows = useRegionRows(reach?.regions[level]);
  const { cells, margin, server, rate, count } = OVERLAYS;
  return (
    <>
      <Problem message={error} />
      <Warnings messages={reach?.warnings ?? []} />
      {reach && (
        <DataTable
          table={reachTable(t, reach)}
          colours={classColours(reach.classes)}
          stale={stale}
        />
      )}
      {!list && (
        <p className="note">
          {t(
            'The nominal grid does not reach everything: dividing area by cell area ignores class borders. Optimise closes the gaps.',
          )}
        </p>
      )}
      <Check
        label={t('Count only places with two sites in reach')}
        checked={sitesInReach === 2}
        onChange={(on) => setSitesInReach(on ? 2 : 1)}
      />
      <Segments<Overlay>
        label={t('On the map')}
        value={overlay}
        options={optionsOf(t, { cells, margin, server, rate, count })}
        onChange={(next) => setView({ overlay: next })}
      />
      <div className="row spread">
        <Segments
          label={t('Details')}
          value={ranking}
          options={optionsOf(t, RANKINGS)}
          onChange={setRanking}
        />
        {ranking === 'regions' && <LevelSwitch />}
      </div>
      {ranking === 'regions' && !!reach?.regions[level].length && (
        <DataTable
          table={regionReachTable(t, reach, level, summary?.levelLabels)}
          hideTitle
          stale={stale}
          {...rows}
        />
      )}
      {ranking === 'gaps' && <Gaps sitesInReach={sitesInReach} />}
      {ranking === 'critical' && <Critical />}
    </>
  );
}
