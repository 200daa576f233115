import { expose } from 'comlink';
import '../errors.ts';
import type { JobName } from '../groups.ts';
import type { InputName } from '../inputs.ts';
import { OPENERS } from './workspace.ts';

const engine = {
  open: (name: InputName, value: unknown): unknown => OPENERS[name](value as never),

  /** A group's code loads when one of its jobs is first asked for. */
  async run(name: JobName, args: unknown[]): Promise<unknown> {
    const [group, job] = name.split('.') as [string, string];
    return (await import(`../jobs/${group}.ts`))[job](...args);
  },
};

export type Engine = typeof engine;
expose(engine);
