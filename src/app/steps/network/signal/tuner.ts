// Outside the section, so that a run and its result outlive a visit to another.
import { create } from 'zustand';
import { workingIndexes } from '../../../../formats/project.ts';
import { TUNE_FIELDS } from '../../../../network/signal/tune/options.ts';
import { run } from '../../../engine/client.ts';
import type { JobResult } from '../../../engine/groups.ts';
import { INPUTS, USUAL_INPUTS } from '../../../engine/inputs.ts';
import { useLoadStore } from '../../../state/load.ts';
import { addList } from '../../../state/site-edits.ts';
import { activeListOf, getState, type State } from '../../../state/store.ts';

export const useTuneForm = create<Record<keyof typeof TUNE_FIELDS, number>>(() => ({
  maxTiltDeg: TUNE_FIELDS.maxTiltDeg.default,
  maxTurnDeg: TUNE_FIELDS.maxTurnDeg.default,
  seed: TUNE_FIELDS.seed.default,
}));

interface Outcome {
  tuning: JobResult<'tuning.tune'>;
  /** What it was tuned for, and what became of that once it was applied. */
  inputs: unknown[];
  applied?: unknown[];
}

export const useTuner = create(() => ({
  running: null as AbortController | null,
  outcome: null as Outcome | null,
}));

const inputsOf = (state: State) => [
  state.work.scenario,
  ...USUAL_INPUTS.map((input) => INPUTS[input](state)),
];

export function holdsIn(state: State, inputs: unknown[] | undefined): boolean {
  return !!inputs && inputsOf(state).every((input, at) => input === inputs[at]);
}

export async function startTuning(): Promise<void> {
  const [state, running] = [getState(), new AbortController()];
  useTuner.setState({ running, outcome: null });
  try {
    const options = { ...useTuneForm.getState(), ...useLoadStore.getState() };
    const tuning = await run('tuning.tune', [state.work.scenario, options], running.signal);
    useTuner.setState({ outcome: { tuning, inputs: inputsOf(state) } });
  } finally {
    useTuner.setState({ running: null });
  }
}

/** As a list beside the old one, so that the two can be compared. Sites that are switched off stay as they are. */
export function applyTuning(outcome: Outcome): void {
  const { t, work } = getState();
  const list = activeListOf(work);
  const tuned = outcome.tuning.sites;
  const name = t('{name}, tuned', { name: list?.name ?? t('Nominal grid') });
  if (list) {
    const sectors = list.sites.lon.map((_, site) => list.sites.sectors?.[site] ?? []);
    workingIndexes(list).forEach((site, at) => (sectors[site] = tuned.sectors![at]!));
    addList({ ...list, name, sites: { ...list.sites, sectors } });
  } else addList({ name, sites: tuned, off: [] });
  useTuner.setState({ outcome: { ...outcome, applied: inputsOf(getState()) } });
}
