import { useMemo, useState } from 'react';
import {
  agreementChart,
  calibrationKey,
  errorChart,
} from '../../../../formats/charts/calibration.ts';
import { classColours } from '../../../../formats/palette.ts';
import {
  accountTables,
  breakdownTables,
  errorsTable,
  errorsTitle,
  modelsTable,
  planChangeTable,
  sigmaNote,
  tunedValuesTable,
  validationNote,
} from '../../../../formats/tables/calibration.ts';
import { byDistanceTable, byPredictionTable } from '../../../../formats/tables/residuals.ts';
import type { Calibration } from '../../../../network/calibration/result.ts';
import { withMeasuredSigma } from '../../../../plan/calibration.ts';
import type { Scenario } from '../../../../plan/scenario.ts';
import { Check } from '../../../controls/Choice.tsx';
import { DataTable } from '../../../controls/DataTable.tsx';
import { Figure } from '../../../controls/Figure.tsx';
import { Figures } from '../../../controls/Figures.tsx';
import { plain } from '../../../controls/plain.ts';
import { Warnings } from '../../../controls/Problem.tsx';
import { changeScenario } from '../../../state/plan.ts';
import { act, useT } from '../../../state/store.ts';
import { adopt } from './drive-test.ts';

interface Props {
  result: Calibration;
  before: Scenario;
  isAdopted: boolean;
  stale: boolean;
}

function Adopt({ result, before, isAdopted, stale }: Props) {
  const t = useT();
  const [withSigma, setWithSigma] = useState(false);
  const { scenario, sites, sigmaDb, gains } = result;
  if (isAdopted)
    return (
      <p className="row baseline">
        <output>{t('Plan, reach and optimiser now follow the tuned model.')}</output>
        <button type="button" className="link" onClick={() => act(() => changeScenario(before))}>
          {t('Back to the model before')}
        </button>
      </p>
    );
  const takesSigma = withSigma && sites.withSigma !== null;
  return (
    <>
      {sites.withSigma !== null && (
        <Check
          label={t('Also take the measured scatter, {sigma} dB, as the σ of slow fading', {
            sigma: sigmaDb,
          })}
          checked={withSigma}
          onChange={setWithSigma}
        />
      )}
      <button
        type="button"
        className={gains ? 'primary' : undefined}
        disabled={stale}
        onClick={() =>
          act(() => adopt(takesSigma ? withMeasuredSigma(scenario) : scenario, before))
        }
      >
        {t('Adopt: {after} sites instead of {before}', {
          after: takesSigma ? sites.withSigma! : sites.after,
          before: sites.before,
        })}
      </button>
    </>
  );
}

export function Result(props: Props) {
  const t = useT();
  const { result, stale } = props;
  const { validation, residuals, notes } = result;
  const charts = useMemo(
    () => [agreementChart(t, residuals), errorChart(t, residuals)] as const,
    [t, residuals],
  );
  const inDb = (value: number) => `${t.number(value, 1)} dB`;
  const key = calibrationKey(t, residuals);
  return (
    <>
      <Figures
        stale={stale}
        figures={[
          [inDb(validation.after.rmseDb), t('RMSE, tuned')],
          [inDb(validation.before.rmseDb), t('before')],
          [t.number(result.fit.points), t('points')],
        ]}
      />
      <p className="note">
        {errorsTitle(t, result)}. {validationNote(t, result)}
      </p>
      <Warnings messages={result.warnings.map(({ detail }) => detail)} />
      <DataTable
        table={planChangeTable(t, result)}
        colours={classColours(result.classes)}
        stale={stale}
      />
      <Adopt {...props} />
      <Figure chart={charts[0]} table={byPredictionTable(t, residuals)} legend={key} />
      <Figure chart={charts[1]} table={byDistanceTable(t, residuals)} legend={key} />
      <DataTable table={modelsTable(t, result)} stale={stale} />
      <details>
        <summary>{t('The fit, its assumptions and the rows left out')}</summary>
        <div className="stack">
          {notes.map((note) => (
            <p key={t(note)} className="note">
              {plain(t, note)}
            </p>
          ))}
          {[
            errorsTable(t, result),
            ...breakdownTables(t, result),
            tunedValuesTable(t, result),
            ...accountTables(t, result),
          ].map((table, index) => (
            <DataTable key={index} table={table} stale={stale} />
          ))}
          <p className="note">{sigmaNote(t, result)}</p>
        </div>
      </details>
    </>
  );
}
