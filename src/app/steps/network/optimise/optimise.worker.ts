import { expose } from 'comlink';
import { Area, type AreaData } from '../../../../geo/area.ts';
import { loadTurf } from '../../../../geo/lattices/turf.ts';
import {
  MAX_STRIPS,
  type StripWorker,
  type WorkerSetup,
} from '../../../../network/optimise/discs/strips.ts';
import type { GoalInput, SiteSources } from '../../../../network/optimise/goal.ts';
import { optimise } from '../../../../network/optimise/optimise.ts';
import { pathSetup } from '../../../../network/paths/setup.ts';
import type { Antennas } from '../../../../network/sectors/antennas.ts';
import type { Scenario } from '../../../../plan/scenario.ts';
import type { Message } from '../../../../text/message.ts';
import { addPopulation, fetchArea } from '../../../engine/data.ts';
import { unpackGround } from '../../../engine/packed-ground.ts';
import { Cancellable } from '../../../engine/remote.ts';
import { crewFor } from '../../../engine/worker/path-crew.ts';
import { packSites, type Packed } from '../../../map/tiles/packed.ts';
import type { PackedGround } from '../../../state/terrain.ts';
import type { StripJobs } from './strip.worker.ts';

export interface LiveProgress {
  progress: number;
  totalSites: number;
  shares: number[];
  points: Packed;
}

export type OptimiseRequest = GoalInput & SiteSources;

interface PackedSetting {
  scenario: Scenario;
  area: string | AreaData;
  ground: PackedGround | undefined;
  antennas: Antennas | undefined;
}

function forStrips(setup: WorkerSetup): StripWorker[] {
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
    { scenario, antennas, ...packed }: PackedSetting,
    request: OptimiseRequest,
    report: (progress: LiveProgress | Message) => void,
  ) {
    const area = new Area(await addPopulation(await fetchArea(packed.area)));
    const ground = packed.ground && (await unpackGround(packed.ground));
    if (scenario.lattice === 'turf') await loadTurf();
    const forPaths = () => crewFor(pathSetup(scenario, area, ground).surface);
    return optimise(scenario, area, {
      ...request,
      ground,
      antennas,
      startWorkers: Object.assign(forStrips, { forPaths }),
      onStep: (step) => report(step),
      signal: stop.signal,
      onProgress: ({ sites, ...progress }) => report({ ...progress, points: packSites(sites()) }),
    });
  },
  stop: () => stop.abort(),
};

export type OptimiseJobs = typeof jobs;
expose(jobs);
