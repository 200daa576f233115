// A run of the optimiser. It lives outside the panel, so that it goes on while other steps are open.
import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Optimised } from '../../../../network/optimise/outcome/outcome.ts';
import { scenarioName } from '../../../../plan/presets.ts';
import { msg, type Message } from '../../../../text/message.ts';
import { addList } from '../../../state/site-edits.ts';
import { act, areaOf, getState, notify, setState, type Work } from '../../../state/store.ts';
import { terrainOf } from '../../../state/terrain.ts';
import type { LiveProgress, OptimiseJobs, OptimiseRequest } from './optimise.worker.ts';
import { Cancellable } from '../../../engine/remote.ts';
import { runTask, type UpdateTask } from '../../../engine/tasks.ts';

const worker = new Cancellable<OptimiseJobs>(
  () => new Worker(new URL('./optimise.worker.ts', import.meta.url), { type: 'module' }),
);

export const useOptimiser = create<{
  running: boolean;
  live: LiveProgress | null;
  /** The last run, with the work that it was for. */
  result: (Optimised & { work: Work }) | null;
}>(() => ({ running: false, live: null, result: null }));

export function hasSameSetting(a: Work, b: Work): boolean {
  return a.scenario === b.scenario && a.antennas === b.antennas && terrainOf(a) === terrainOf(b);
}

const askBeforeLeaving = (event: Event) => event.preventDefault();

function showProgress(live: LiveProgress | Message, update: UpdateTask): void {
  if (!useOptimiser.getState().running) return;
  if ('template' in live) return update({ label: live });
  useOptimiser.setState({ live });
  const shares = live.shares.map((share) => getState().t.number(100 * share, 1)).join(' / ');
  update({
    label: msg('{count} sites, reaching {shares} %', { count: live.totalSites, shares }),
    progress: live.progress,
    stopLabel: msg('Stop and keep the best'),
    cancel: () => void act(() => worker.call((api) => api.stop())),
  });
}

export async function startOptimiser(request: OptimiseRequest): Promise<void> {
  const { work, t } = getState();
  useOptimiser.setState({ running: true, live: null, result: null });
  setState({ selectedSite: null, addingSites: false });
  addEventListener('beforeunload', askBeforeLeaving);
  await act(async () => {
    const task = { label: msg('Looking for a first layout'), cancel: () => worker.cancel() };
    const result = await runTask(task, (update) => {
      const report = proxy((live: LiveProgress | Message) => showProgress(live, update));
      const { scenario, antennas } = work;
      const place = { scenario, antennas, area: areaOf(work), ground: terrainOf(work)?.ground };
      return worker.call((api) => api.run(place, request, report));
    });
    const { goal } = result;
    const aim = goal.sites === null ? `${t.number(100 * goal.target)} %` : t.number(goal.sites);
    addList({
      name: `${t('Optimised')}: ${t(scenarioName(work.scenario))}, ${aim}`,
      sites: result.sites,
      off: [],
      goal,
    });
    useOptimiser.setState({ result: { ...result, work } });
    if (getState().work.scenario !== work.scenario)
      notify(
        msg(
          'The scenario changed while the optimiser ran. Its sites were chosen for the earlier one.',
        ),
        'error',
      );
  });
  removeEventListener('beforeunload', askBeforeLeaving);
  worker.cancel();
  useOptimiser.setState({ running: false, live: null });
}
