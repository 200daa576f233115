import { useState } from 'react';
import { addClass, removeClass, renameClass } from '../../../../plan/edit.ts';
import { className, MAX_NAME_LENGTH } from '../../../../plan/scenario.ts';
import { changeScenario } from '../../../state/plan.ts';
import { act, useScenario, useT } from '../../../state/store.ts';

export function Classes() {
  const [t, scenario] = [useT(), useScenario()];
  const [name, setName] = useState('');
  return (
    <section className="stack tight">
      <h3>{t('Classes')}</h3>
      {scenario.classes.map((entry) => {
        const shown = t(className(entry));
        return (
          <div key={entry.id + shown} className="row">
            <input
              type="text"
              className="grow"
              aria-label={t('Name of the class {id}', { id: entry.id })}
              defaultValue={shown}
              maxLength={MAX_NAME_LENGTH}
              onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
              onBlur={({ target }) =>
                target.value !== shown &&
                act(() => changeScenario(renameClass(scenario, entry.id, target.value)))
              }
            />
            <button
              type="button"
              aria-label={t('Remove {name}', { name: shown })}
              disabled={scenario.classes.length === 1}
              onClick={() => act(() => changeScenario(removeClass(scenario, entry.id)))}
            >
              {t('Remove')}
            </button>
          </div>
        );
      })}
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          void act(() => {
            changeScenario(addClass(scenario, name));
            setName('');
          });
        }}
      >
        <input
          type="text"
          className="grow"
          aria-label={t('Name of a new class')}
          placeholder={t('Dense urban, forest, …')}
          value={name}
          maxLength={MAX_NAME_LENGTH}
          onChange={(event) => setName(event.target.value)}
        />
        <button type="submit" disabled={!name.trim()}>
          {t('Add class')}
        </button>
      </form>
      <p className="note">
        {t(
          'A new class starts as a copy of the first, with no area. It gets cells once a morphology has land for it.',
        )}
      </p>
    </section>
  );
}
