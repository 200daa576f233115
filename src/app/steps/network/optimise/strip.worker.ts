import { expose } from 'comlink';
import type { StripTask } from '../../../../network/optimise/discs/anneal.ts';
import { stripRunner, type WorkerSetup } from '../../../../network/optimise/discs/strips.ts';

let runner: ReturnType<typeof stripRunner>;

const jobs = {
  prepare: (setup: WorkerSetup) => void (runner = stripRunner(setup)),
  run: (task: StripTask) => runner(task),
};

export type StripJobs = typeof jobs;
expose(jobs);
