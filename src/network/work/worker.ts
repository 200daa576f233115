// The body of a worker. It starts often, so nothing that it imports may be heavy.
import { openPaths, type PathSetup } from '../paths/paths.ts';
import { pairsTask } from '../paths/pairs.ts';
import { searchTask } from '../paths/search.ts';
import { sweepTask } from '../paths/sweep.ts';
import { hearTask } from '../signal/hear.ts';
import { strongestTask } from '../signal/tune/strongest.ts';
import type { Task } from './work.ts';

const TASKS: Task<never, unknown>[] = [searchTask, pairsTask, sweepTask, hearTask, strongestTask];

export interface Order {
  task: string;
  input: unknown;
  setup: Omit<PathSetup, 'surface'>;
  over: 'flat' | 'ground';
  /** Only when it is another than the last of its kind. */
  surface?: PathSetup['surface'];
}

export function orderTaker(): (order: Order) => unknown {
  const held = new Map<Order['over'], PathSetup['surface']>();
  return (order) => {
    if (order.surface) held.set(order.over, order.surface);
    const surface = held.get(order.over)!;
    const task = TASKS.find(({ name }) => name === order.task)!;
    return task.run(openPaths({ ...order.setup, surface }), order.input as never);
  };
}

/** The buffers of an answer's typed arrays, which can be handed over instead of copied. */
export function buffersOf(output: unknown): ArrayBuffer[] {
  const parts = ArrayBuffer.isView(output) ? [output] : Object.values(output ?? {});
  return [...new Set(parts.filter(ArrayBuffer.isView).map(({ buffer }) => buffer as ArrayBuffer))];
}
