import { changesTable, tuningTable } from '../../../../formats/tables/tuning.ts';
import { TUNE_FIELDS } from '../../../../network/signal/tune/options.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { Figures } from '../../../controls/Figures.tsx';
import { NumberField } from '../../../controls/NumberInput.tsx';
import { Warnings } from '../../../controls/Problem.tsx';
import { act, useStore, useT } from '../../../state/store.ts';
import { ChoiceForAll, PatternSettings } from '../antennas/AntennaChoice.tsx';
import { LoadField } from './LoadField.tsx';
import { siteRows } from './site-rows.ts';
import { applyTuning, holdsIn, startTuning, useTuneForm, useTuner } from './tuner.ts';

function Outcome() {
  const t = useT();
  const outcome = useTuner((state) => state.outcome);
  const isOpen = useStore((state) => holdsIn(state, outcome?.inputs));
  const isApplied = useStore((state) => holdsIn(state, outcome?.applied));
  if (!outcome || !(isOpen || isApplied)) return null;
  const { tuning } = outcome;
  const { before, after, changes } = tuning;
  const warnings = <Warnings messages={tuning.warnings.map(({ detail }) => detail)} />;
  if (changes.length === 0) return warnings;
  return (
    <>
      <Figures
        figures={[
          [
            `${t.signed(after.sinrDb.area!.p5 - before.sinrDb.area!.p5, 1)} dB`,
            t('SINR at the worst 5 %'),
          ],
        ]}
      />
      {warnings}
      {isApplied ? (
        <output>{t('The map shows the tuned list. The old one is kept beside it.')}</output>
      ) : (
        <button type="button" className="primary" onClick={() => applyTuning(outcome)}>
          {t('Apply as a new site list')}
        </button>
      )}
      <DataTable table={tuningTable(t, tuning)} hideTitle />
      <DataTable table={changesTable(t, changes)} {...siteRows(changes)} />
    </>
  );
}

export default function Tune() {
  const [t, form] = [useT(), useTuneForm()];
  const { running, outcome } = useTuner();
  const hasAntennas = useStore(({ work }) => !!work.antennas);
  return (
    <>
      <Outcome />
      <p className="note">
        {t(
          'Turns and tilts the sectors for the best SINR on the worst 5 % of the land, and keeps the land and people in reach.',
        )}
      </p>
      <ChoiceForAll brief />
      {!hasAntennas && (
        <p className="note">{t('Tuning needs an antenna pattern. Choose one first.')}</p>
      )}
      {running ? (
        <button type="button" onClick={() => running.abort()}>
          {t('Stop tuning')}
        </button>
      ) : (
        <button
          type="button"
          className={outcome ? undefined : 'primary'}
          disabled={!hasAntennas}
          onClick={() => act(startTuning)}
        >
          {t('Start tuning')}
        </button>
      )}
      <details>
        <summary>{t('Load, limits and seed')}</summary>
        <fieldset className="stack tight" disabled={!!running}>
          <LoadField />
          {(Object.keys(TUNE_FIELDS) as (keyof typeof TUNE_FIELDS)[]).map((key) => (
            <NumberField
              key={key}
              parameter={TUNE_FIELDS[key]}
              hint={t(TUNE_FIELDS[key].help)}
              value={form[key]}
              onChange={(value) => useTuneForm.setState({ [key]: value })}
            />
          ))}
        </fieldset>
      </details>
      <PatternSettings />
    </>
  );
}
