// A run of the optimiser. It lives outside the panel, so that it goes on while other tabs are open.
import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Optimised } from '../../network/optimise/outcome.ts';
import { msg } from '../../text/message.ts';
import { addList } from '../state/site-edits.ts';
import { act, areaOf, getState, notify } from '../state/store.ts';
import type { LiveProgress, OptimiseJobs, OptimiseRequest } from './optimise.worker.ts';
import { Cancellable } from './remote.ts';

const worker = new Cancellable<OptimiseJobs>(
  () => new Worker(new URL('./optimise.worker.ts', import.meta.url), { type: 'module' }),
);

export const useOptimiser = create<{
  running: boolean;
  live: LiveProgress | null;
  result: Optimised | null;
}>(() => ({ running: false, live: null, result: null }));

export async function startOptimiser(request: OptimiseRequest): Promise<void> {
  const { work, t } = getState();
  useOptimiser.setState({ running: true, live: null, result: null });
  await act(async () => {
    const report = proxy((live: LiveProgress) =>
      useOptimiser.setState(({ running }) => (running ? { live } : {})),
    );
    const result = await worker.call((api) =>
      api.run(work.scenario, areaOf(work), request, report),
    );
    addList({ name: t('Optimised'), sites: result.sites, off: [], goal: result.goal });
    useOptimiser.setState({ result });
    if (getState().work.scenario !== work.scenario)
      notify(
        msg(
          'The scenario changed while the optimiser ran. Its sites were chosen for the earlier one.',
        ),
        'error',
      );
  });
  worker.cancel();
  useOptimiser.setState({ running: false, live: null });
}

/** Keeps the best layout so far or, before there is one, just ends. */
export function stopOptimiser(): void {
  if (useOptimiser.getState().live) void act(() => worker.call((api) => api.stop()));
  else worker.cancel();
}
