// Every long piece of work is a task while it runs, and shell/Activity.tsx shows them all.
import { create } from 'zustand';
import type { Message } from '../../text/message.ts';

export interface Task {
  label: Message;
  /** From 0 to 1, where it is known. */
  progress?: number | undefined;
  /** In place of "Cancel", for work that keeps what it has so far. */
  stopLabel?: Message | undefined;
  cancel(): void;
}

export type UpdateTask = (changes: Partial<Task>) => void;

export const useTasks = create(() => ({ tasks: [] as (Task & { id: number })[] }));

let lastId = 0;

/** Shows the task until `work` has settled. */
export async function runTask<Result>(
  task: Task,
  work: (update: UpdateTask) => Promise<Result>,
): Promise<Result> {
  const id = ++lastId;
  useTasks.setState(({ tasks }) => ({ tasks: [...tasks, { ...task, id }] }));
  try {
    return await work((changes) =>
      useTasks.setState(({ tasks }) => ({
        tasks: tasks.map((other) => (other.id === id ? { ...other, ...changes } : other)),
      })),
    );
  } finally {
    useTasks.setState(({ tasks }) => ({ tasks: tasks.filter((other) => other.id !== id) }));
  }
}
