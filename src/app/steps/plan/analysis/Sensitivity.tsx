import { useState } from 'react';
import { curveChart } from '../../../../formats/charts/curves.ts';
import { sweepChart, tornadoChart } from '../../../../formats/charts/sensitivity.ts';
import { ACCENT, NEUTRAL } from '../../../../formats/palette.ts';
import { curveTable, sweepTable, tornadoTable } from '../../../../formats/tables/sensitivity.ts';
import { withUnit } from '../../../../formats/tables/table.ts';
import { lossCurves } from '../../../../plan/curves.ts';
import { pathOf } from '../../../../plan/edit.ts';
import { isClassKey, PARAMETERS, type ParameterKey } from '../../../../plan/parameters/index.ts';
import { className } from '../../../../plan/scenario.ts';
import { sweep, tornado } from '../../../../plan/sensitivity.ts';
import { SelectField, type Options } from '../../../controls/Choice.tsx';
import { classKey, Figure } from '../../../controls/Figure.tsx';
import { useLand } from '../../../state/plan.ts';
import { useScenario, useT } from '../../../state/store.ts';
import { SWEPT } from './swept.ts';

function Sweep() {
  const [t, scenario, area] = [useT(), useScenario(), useLand()];
  const [key, setKey] = useState<ParameterKey>('eirpDbm');
  const [chosenClass, setClass] = useState('');
  const classId = scenario.classes.find(({ id }) => id === chosenClass)?.id;
  const result = sweep(scenario, pathOf(key, classId), { area, steps: 31 });
  const table = sweepTable(t, result, scenario);
  const classes: Options<string> = scenario.classes.map((entry) => [entry.id, t(className(entry))]);
  return (
    <>
      <div className="stack tight">
        <SelectField
          label={t('Parameter')}
          value={key}
          options={SWEPT.map((option) => [option, t(PARAMETERS[option].label)])}
          onChange={setKey}
        />
        {isClassKey(key) && (
          <SelectField
            label={t('Class')}
            value={classId ?? ''}
            options={[['', t('all classes')], ...classes]}
            hint={table.notes?.[0]}
            onChange={setClass}
          />
        )}
      </div>
      <Figure chart={sweepChart(t, result, scenario)} table={table} />
      {result.points.some(({ note }) => note) && (
        <p className="note">
          {t('Some points are impossible or beyond the model’s validity. The table says which.')}
        </p>
      )}
      {result.current.presentValue !== null && (
        <Figure
          chart={sweepChart(t, result, scenario, 'presentValue')}
          table={{ ...table, title: t('Cost against one parameter') }}
        />
      )}
    </>
  );
}

export default function Sensitivity() {
  const [t, scenario] = [useT(), useScenario()];
  const { bars, totalSites } = tornado(scenario, { area: useLand() });
  const curves = lossCurves(scenario);
  return (
    <>
      <Sweep />
      <Figure
        chart={tornadoChart(t, bars, totalSites)}
        table={tornadoTable(t, bars)}
        legend={[
          [NEUTRAL, t('Sites if lower')],
          [ACCENT, t('Sites if higher')],
        ]}
      />
      <Figure
        chart={curveChart(t, curves, withUnit(t('Path loss'), 'dB'))}
        table={curveTable(t, t('Path loss against distance'), 'dB', curves)}
        legend={classKey(t, curves)}
      />
    </>
  );
}
