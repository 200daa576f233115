import { useEffect, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Message } from '../../text/message.ts';
import { isCancellation, messageOf, useStore } from '../state/store.ts';
import { run, useEngine } from './client.ts';
import { inputsOf, type JobArguments, type JobName, type JobResult } from './groups.ts';
import { INPUTS, type InputName } from './inputs.ts';

export interface JobState<T> {
  /** The latest answer for this area and ground, kept while a newer one is on its way. */
  value: T | undefined;
  error: Message | undefined;
  /** The answer belongs to an earlier question. */
  stale: boolean;
  /** It is stale only in being the rough answer to this very question. */
  interim: boolean;
  /** The user cancelled, so the rough answer stays until the work is resumed. */
  stopped: boolean;
}

interface Answer {
  /** The job and its arguments, as JSON. */
  question: string;
  /** In the order of `inputsOf`. */
  inputs: unknown[];
  value?: unknown;
  error?: Message;
  /** A rough answer, with the full one still to come. */
  interim?: true;
  stopped?: true;
}

const LAND: InputName[] = ['area', 'ground'];

// The last answer of each job, so that coming back to a step shows it at once.
const lastAnswers = new Map<JobName, Answer>();

function isFor(answer: Answer, question: string, inputs: unknown[]): boolean {
  return answer.question === question && answer.inputs.every((input, at) => input === inputs[at]);
}

function fits(answer: Answer | undefined, question: string, inputs: unknown[]): answer is Answer {
  return !!answer && !answer.interim && isFor(answer, question, inputs);
}

/** The answer to a job, asked again whenever its arguments, its group's inputs or `again` change. null asks nothing. */
export function useJob<Name extends JobName>(
  name: Name,
  args: JobArguments<Name> | null,
  again = false,
): JobState<JobResult<Name>> {
  const inputs = useStore(
    useShallow((state): unknown[] => inputsOf(name).map((input) => INPUTS[input](state))),
  );
  const epoch = useEngine((engine) => engine.epoch);
  const question = JSON.stringify({ name, args, epoch, again });
  const [own, setOwn] = useState<Answer>();
  const last = lastAnswers.get(name);
  if (!fits(own, question, inputs) && fits(last, question, inputs)) setOwn(last);
  const answered = fits(own, question, inputs);

  useEffect(() => {
    const asked = JSON.parse(question).args;
    if (!asked || answered) return undefined;
    // Aborting rejects the old question, so a late answer never replaces a newer one.
    const outdated = new AbortController();
    const onInterim = (value: unknown) => setOwn({ question, inputs, value, interim: true });
    run(name, asked, outdated.signal, onInterim).then(
      (value) => {
        lastAnswers.set(name, { question, inputs, value });
        setOwn({ question, inputs, value });
      },
      (error) => {
        if (!isCancellation(error)) setOwn({ question, inputs, error: messageOf(error) });
        else if (!outdated.signal.aborted) setOwn((rough) => rough && { ...rough, stopped: true });
      },
    );
    return () => outdated.abort();
  }, [name, question, inputs, answered]);

  // An answer for other land would stand under the wrong note on its basis.
  const onThisLand = inputsOf(name).every(
    (input, at) => !LAND.includes(input) || own?.inputs[at] === inputs[at],
  );
  const usable = args && onThisLand ? own : undefined;
  const interim = !!usable?.interim && isFor(usable, question, inputs);
  return {
    value: usable?.value as JobResult<Name> | undefined,
    error: usable?.error,
    stale: !!args && !answered,
    interim,
    stopped: interim && !!usable.stopped,
  };
}
