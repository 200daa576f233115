// The masts that are at hand, and where they may stand.
import { DRILL_FIELDS } from '../../../../network/drill/settings.ts';
import { Field, FileButton, optionsOf, SelectField } from '../../../controls/Choice.tsx';
import { NumberField } from '../../../controls/NumberInput.tsx';
import { readAsking } from '../../../drop/ReadingDialog.tsx';
import { bundled } from '../../../engine/bundle.ts';
import { useSummary } from '../../../state/plan.ts';
import { act, areaOf, getState, notify, useT } from '../../../state/store.ts';
import { editDrill, useSavedDrill } from './state.ts';

async function openSpots(files: File[]): Promise<void> {
  const [file] = await bundled(files);
  const { spots, notes } = await readAsking(file!, (api, hints) =>
    api.spots(file!, areaOf(getState().work), hints),
  );
  editDrill({ spots });
  for (const note of notes) notify(note, 'error');
}

export function Deployables() {
  const [t, summary] = [useT(), useSummary()];
  const { deployables, deployableHeightM, by, spots } = useSavedDrill();
  return (
    <div className="stack tight">
      <NumberField
        parameter={DRILL_FIELDS.deployables}
        value={deployables}
        onChange={(count) => editDrill({ deployables: count! }, 'deployables')}
      />
      <details>
        <summary>{t('Their height, aim and spots')}</summary>
        <div className="stack tight">
          <NumberField
            parameter={DRILL_FIELDS.deployableHeightM}
            value={deployableHeightM}
            onChange={(heightM) => editDrill({ deployableHeightM: heightM! }, 'deployable height')}
          />
          {summary?.hasPopulation && (
            <SelectField
              label={t(DRILL_FIELDS.by.label)}
              value={by}
              options={optionsOf(t, DRILL_FIELDS.by.choices)}
              onChange={(measure) => editDrill({ by: measure })}
            />
          )}
          <Field
            label={t('Spots')}
            hint={
              spots
                ? t('Masts stand only on the given spots: {count}.', { count: spots.lon.length })
                : t('Without a list of spots, a mast may stand anywhere on land.')
            }
          >
            <FileButton
              label={t('Choose spots…')}
              multiple
              onFiles={(files) => act(() => openSpots(files))}
            />
            {spots && (
              <button type="button" onClick={() => editDrill({ spots: undefined })}>
                {t('Anywhere')}
              </button>
            )}
          </Field>
        </div>
      </details>
    </div>
  );
}
