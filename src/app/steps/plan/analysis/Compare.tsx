import { encodeScenario } from '../../../../formats/link.ts';
import { classColours } from '../../../../formats/palette.ts';
import {
  classDifferenceTable,
  parameterDifferenceTable,
  regionDifferenceTable,
} from '../../../../formats/tables/compare.ts';
import { costTable } from '../../../../formats/tables/plan.ts';
import { preset, scenarioName } from '../../../../plan/presets.ts';
import { PRESET_IDS } from '../../../../plan/scenario.ts';
import { InputError } from '../../../../text/problems.ts';
import { optionsOf, Segments, SelectField } from '../../../controls/Choice.tsx';
import { DataTable } from '../../../controls/DataTable.tsx';
import { Problem } from '../../../controls/Problem.tsx';
import { useJob } from '../../../engine/use-job.ts';
import { useCompared } from '../../../state/comparison.ts';
import { EXAMPLES } from '../examples.ts';
import { savedScenarios } from '../../../state/local.ts';
import { useLevel, useSummary } from '../../../state/plan.ts';
import { setView, useStore, useT } from '../../../state/store.ts';
import { COMPARE_MAPS, CURRENT } from '../../../state/view.ts';
import { LevelSwitch, useRegionRows } from '../../../controls/LevelSwitch.tsx';

export default function Compare() {
  const [t, summary, level, { scenarios, names }] = [
    useT(),
    useSummary(),
    useLevel(),
    useCompared(),
  ];
  const view = useStore((state) => state.view);
  const { value: result, error, stale } = useJob('regions.compare', [...scenarios, level]);
  const rows = useRegionRows(result?.regions);

  const saved = savedScenarios().flatMap(({ scenario }) =>
    scenario instanceof InputError ? [] : [scenario],
  );
  const choices = new Map([[CURRENT, t('The scenario in hand')]]);
  for (const scenario of [...PRESET_IDS.map(preset), ...saved])
    choices.set(encodeScenario(scenario), t(scenarioName(scenario)));
  for (const example of EXAMPLES) choices.set(encodeScenario(example), t(example.name!));
  // A link may bring scenarios that this browser has not saved.
  [view.compareA, view.compareB].forEach(
    (code, side) => choices.has(code) || choices.set(code, names[side]!),
  );

  return (
    <>
      <div className="stack tight">
        <SelectField
          label={t('Scenario A')}
          value={view.compareA}
          options={[...choices]}
          onChange={(compareA) => setView({ compareA })}
        />
        <SelectField
          label={t('Scenario B')}
          value={view.compareB}
          options={[...choices]}
          onChange={(compareB) => setView({ compareB })}
        />
      </div>
      <div className="row spread">
        <LevelSwitch />
        <Segments
          label={t('On the map')}
          value={view.compareMap}
          options={optionsOf(t, COMPARE_MAPS)}
          onChange={(compareMap) => setView({ compareMap })}
        />
      </div>
      <Problem message={error} />
      {result && (
        <>
          <DataTable
            table={classDifferenceTable(t, result, names)}
            colours={classColours(result.classes)}
            stale={stale}
          />
          {(result.cost.a ?? result.cost.b) && (
            <DataTable
              table={costTable(t, [
                [names[0], result.cost.a],
                [names[1], result.cost.b],
              ])}
              stale={stale}
            />
          )}
          {result.parameters.length ? (
            <DataTable table={parameterDifferenceTable(t, result, names)} stale={stale} />
          ) : (
            <p className="note">{t('No parameter differs.')}</p>
          )}
          <DataTable
            table={regionDifferenceTable(t, result, names, summary?.levelLabels)}
            stale={stale}
            sortBy={{ column: 0, order: 'ascending' }}
            {...rows}
          />
        </>
      )}
    </>
  );
}
