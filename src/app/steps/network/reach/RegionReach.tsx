import { regionReachTable } from '../../../../formats/tables/reach.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { LevelSwitch, useRegionRows } from '../../../controls/LevelSwitch.tsx';
import { useJob } from '../../../engine/use-job.ts';
import { useLevel, useSummary } from '../../../state/plan.ts';
import { useScenario, useT } from '../../../state/store.ts';
import { useSitesInReach } from './needed.ts';

export default function RegionReach() {
  const [t, scenario, summary, level] = [useT(), useScenario(), useSummary(), useLevel()];
  const { value: reach, stale } = useJob('reach.coverage', [scenario, useSitesInReach()]);
  const rows = useRegionRows(reach?.regions[level]);
  if (reach?.regions[level].length === 0)
    return <p className="note">{t('This area has no regions. Add polygons under Land.')}</p>;
  return (
    <>
      <LevelSwitch />
      {reach && (
        <DataTable
          table={regionReachTable(t, reach, level, summary?.levelLabels)}
          sortBy={{ column: 1, order: 'ascending' }}
          hideTitle
          stale={stale}
          {...rows}
        />
      )}
    </>
  );
}
