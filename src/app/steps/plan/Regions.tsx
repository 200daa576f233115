import { regionsTable } from '../../../formats/tables/regions.ts';
import { Check } from '../../controls/Choice.tsx';
import { DataTable } from '../../controls/DataTable.tsx';
import { LevelSwitch, useRegionRows } from '../../controls/LevelSwitch.tsx';
import { useJob } from '../../engine/use-job.ts';
import { useLevel, useSummary } from '../../state/plan.ts';
import { setView, useScenario, useT, useView } from '../../state/store.ts';

export default function Regions() {
  const [t, scenario, summary, level] = [useT(), useScenario(), useSummary(), useLevel()];
  const inH3 = useView('overlay') === 'h3';
  const { value: density, stale } = useJob('regions.density', [scenario, level]);
  const rows = useRegionRows(density?.regions);
  const fits = density?.regions[0]?.classes.length === scenario.classes.length;
  return (
    <>
      <div className="row spread">
        <LevelSwitch />
        <Check
          label={t('Map it in H3 cells')}
          checked={inH3}
          onChange={(on) => setView({ overlay: on ? 'h3' : null })}
        />
      </div>
      {summary?.regions[level].length === 0 && (
        <p className="note">{t('This area has no regions. Add polygons under Land.')}</p>
      )}
      {density && fits && (
        <DataTable
          table={regionsTable(t, density, scenario, summary?.levelLabels)}
          sortBy={{ column: 2, order: 'descending' }}
          hideTitle
          stale={stale}
          {...rows}
        />
      )}
      <p className="note">
        {t('These are the sites on the map. A laid grid can differ from the plan by a few.')}
      </p>
    </>
  );
}
