import { expose } from 'comlink';
import { Area, type AreaData } from '../../../../geo/area.ts';
import {
  optimise,
  type OptimiseOptions,
  type StripWorker,
  type WorkerSetup,
} from '../../../../network/optimise/optimise.ts';
import { MAX_STRIPS } from '../../../../network/optimise/search.ts';
import type { Scenario } from '../../../../plan/scenario.ts';
import { packSites, type Packed } from '../../../map/tiles/packed.ts';
import { addPopulation, fetchArea } from '../../../engine/data.ts';
import { Cancellable } from '../../../engine/remote.ts';
import type { StripJobs } from './strip.worker.ts';

export interface LiveProgress {
  progress: number;
  totalSites: number;
  shares: number[];
  points: Packed;
}

export type OptimiseRequest = Omit<OptimiseOptions, 'onProgress' | 'signal' | 'startWorkers'>;

function startWorkers(setup: WorkerSetup): StripWorker[] {
  return Array.from({ length: Math.min(MAX_STRIPS, navigator.hardwareConcurrency) }, () => {
    const worker = new Cancellable<StripJobs>(
      () => new Worker(new URL('./strip.worker.ts', import.meta.url), { type: 'module' }),
    );
    const ready = worker.call((api) => api.prepare(setup));
    // The first task reports a failure; closing early is none.
    ready.catch(() => {});
    return {
      run: (task) => ready.then(() => worker.call((api) => api.run(task))),
      close: () => worker.cancel(),
    };
  });
}

const stop = new AbortController();

const jobs = {
  async run(
    scenario: Scenario,
    source: string | AreaData,
    request: OptimiseRequest,
    report: (progress: LiveProgress) => void,
  ) {
    const area = new Area(await addPopulation(await fetchArea(source)));
    return optimise(scenario, area, {
      ...request,
      startWorkers,
      signal: stop.signal,
      onProgress: ({ sites, ...progress }) => report({ ...progress, points: packSites(sites()) }),
    });
  },
  stop: () => stop.abort(),
};

export type OptimiseJobs = typeof jobs;
expose(jobs);
