import { useState } from 'react';
import { MAX_NAME_LENGTH, parseScenario, type Scenario } from '../../../plan/scenario.ts';
import { InputError } from '../../../text/problems.ts';
import { deleteScenario, savedScenarios, saveScenario } from '../../state/local.ts';
import { changeScenario } from '../../state/plan.ts';
import { act, change, setView, useScenario, useT } from '../../state/store.ts';
import { EXAMPLES } from '../plan/examples.ts';

const open = (scenario: Scenario) =>
  act(() => {
    changeScenario(scenario);
    setView({ tab: 'plan' });
  });

function Saved() {
  const [t, scenario] = [useT(), useScenario()];
  const [name, setName] = useState(scenario.name ?? '');
  const [saved, setSaved] = useState(savedScenarios);
  const [doomed, setDoomed] = useState<string>();
  const update = (action: () => void) =>
    act(() => {
      action();
      setSaved(savedScenarios());
    });
  function save(): void {
    const named = parseScenario({ ...scenario, name: name.trim() });
    saveScenario(name.trim(), named);
    change({ scenario: named });
  }
  return (
    <section className="stack tight">
      <h3>{t('In this browser')}</h3>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          void update(save);
        }}
      >
        <input
          type="text"
          className="grow"
          aria-label={t('Scenario name')}
          placeholder={t('Scenario name')}
          maxLength={MAX_NAME_LENGTH}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button type="submit" disabled={!name.trim()}>
          {saved.some((entry) => entry.name === name.trim()) ? t('Replace') : t('Save')}
        </button>
      </form>
      {saved.map(({ name: key, scenario: stored }) => (
        <div key={key} className="row spread">
          {stored instanceof InputError ? (
            <span className="grow">
              {key}: <span className="miss">{t(stored.detail)}</span>
            </span>
          ) : (
            <button type="button" className="link" onClick={() => open(stored)}>
              {key}
            </button>
          )}
          <button
            type="button"
            className="quiet"
            onBlur={() => setDoomed(undefined)}
            onClick={() => (doomed === key ? update(() => deleteScenario(key)) : setDoomed(key))}
          >
            {doomed === key ? t('Really delete?') : t('Delete')}
          </button>
        </div>
      ))}
    </section>
  );
}

export default function SavedScenarios() {
  const t = useT();
  return (
    <>
      <Saved />
      <section className="stack tight">
        <h3>{t('Worked examples')}</h3>
        <div className="row">
          {EXAMPLES.map((example) => (
            <button key={example.name} type="button" onClick={() => open(example)}>
              {t(example.name!)}
            </button>
          ))}
        </div>
      </section>
    </>
  );
}
