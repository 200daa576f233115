import { expose } from 'comlink';
import '../errors.ts';
import type { JobName } from '../groups.ts';
import type { InputName } from '../inputs.ts';
import { abortJob, asJob } from './job.ts';
import { OPENERS } from './workspace.ts';

const engine = {
  /** `inputs` are those that have changed. A group's code loads when one of its jobs is first asked for. */
  run: (id: number, name: JobName, args: unknown[], inputs: [InputName, unknown][]) =>
    asJob(id, async (): Promise<unknown> => {
      for (const [input, value] of inputs) await OPENERS[input](value as never);
      const [group, job] = name.split('.') as [string, string];
      return (await import(`../jobs/${group}.ts`))[job](...args);
    }),

  abort: abortJob,
};

export type Engine = typeof engine;
expose(engine);
