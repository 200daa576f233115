import {
  matchingProfile,
  PROFILES,
  profilesOf,
  withProfile,
  type ProfileKind,
} from '../../../../plan/profiles.ts';
import { SelectField, type Options } from '../../../controls/Choice.tsx';
import { changeScenario } from '../../../state/plan.ts';
import { act, useScenario, useT } from '../../../state/store.ts';

export function ProfileSelect({ kind }: { kind: ProfileKind }) {
  const [t, scenario, profiles] = [useT(), useScenario(), profilesOf(kind)];
  const current = matchingProfile(scenario, kind) ?? '';
  const options: Options<string> = [...profiles].map(([id, { label }]) => [id, t(label)]);
  return (
    <SelectField
      label={t(PROFILES[kind].label)}
      value={current}
      options={current ? options : [['', t('Custom, as below')], ...options]}
      hint={current && t(profiles.get(current)!.source)}
      onChange={(id) => act(() => changeScenario(withProfile(scenario, kind, id)))}
    />
  );
}
