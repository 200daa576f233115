import { regionsTable } from '../../../formats/tables/regions.ts';
import { Segments } from '../../controls/Choice.tsx';
import { DataTable } from '../../controls/DataTable.tsx';
import { useJob } from '../../engine/use-job.ts';
import { useSummary } from '../../state/plan.ts';
import { setView, useScenario, useT, useView } from '../../state/store.ts';
import type { Overlay } from '../../state/view.ts';
import { LevelSwitch, useLevel, useRegionRows } from '../../controls/LevelSwitch.tsx';

export function RegionsPanel() {
  const [t, scenario, summary, level, overlay] = [
    useT(),
    useScenario(),
    useSummary(),
    useLevel(),
    useView('overlay'),
  ];
  const { value: density, stale } = useJob('density', [scenario, level]);
  const rows = useRegionRows(density?.regions);
  const fits = density?.regions[0]?.classes.length === scenario.classes.length;
  return (
    <>
      <div className="row spread">
        <LevelSwitch />
        <Segments<Overlay>
          label={t('On the map')}
          value={overlay}
          options={[
            ['cells', t('Cells')],
            ['density', t('Density')],
            ['h3', t('H3 density')],
          ]}
          onChange={(next) => setView({ overlay: next })}
        />
      </div>
      {summary?.regions[level].length === 0 && (
        <p className="note">{t('This area has no regions. Add polygons under Land.')}</p>
      )}
      {density && fits && (
        <DataTable
          table={regionsTable(t, density, scenario, summary?.levelLabels)}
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
