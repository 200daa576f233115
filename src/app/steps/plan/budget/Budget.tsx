import { budgetSections, GENERAL_ROWS } from '../../../../plan/budget-rows.ts';
import { GROUPS } from '../../../../plan/parameters/index.ts';
import { PROFILE_KINDS } from '../../../../plan/profiles.ts';
import { Check } from '../../../controls/Choice.tsx';
import { useScenario, useT } from '../../../state/store.ts';
import { Classes } from './Classes.tsx';
import { useEditing } from './editing.ts';
import { ProfileSelect } from './ProfileSelect.tsx';
import { Sheet } from './Sheet.tsx';
import { SliderBar } from './SliderBar.tsx';
import { Solver } from './Solver.tsx';

export default function Budget() {
  const [t, scenario] = [useT(), useScenario()];
  const linked = useEditing((editing) => editing.linked);
  return (
    <>
      <Solver />
      <details>
        <summary>{t('Ready-made carriers, devices, services and environments')}</summary>
        <div className="stack tight">
          {PROFILE_KINDS.map((kind) => (
            <ProfileSelect key={kind} kind={kind} />
          ))}
        </div>
      </details>
      <Check
        label={t('Where classes are equal, change them together')}
        checked={linked}
        onChange={(on) => useEditing.setState({ linked: on, field: null })}
      />
      <Sheet
        sections={[
          ...budgetSections(scenario),
          { label: GROUPS.general.label, rows: GENERAL_ROWS },
        ]}
      />
      <p className="note">
        {t(
          'Grey values are computed. Type over one to give it; clear the field to have it computed again.',
        )}
      </p>
      <Classes />
      <SliderBar />
    </>
  );
}
