import { useEffect, useState } from 'react';
import type { Message } from '../../text/message.ts';
import { activeListOf, areaOf, isCancellation, messageOf, useStore } from '../state/store.ts';
import { run, useActivity, type JobName, type JobResult } from './client.ts';
import type { Jobs } from './engine.worker.ts';

const WITHOUT_LIST = new Set<JobName>(['summary', 'outlines', 'check', 'cells', 'compare']);

export interface JobState<T> {
  /** The latest answer for this area, kept while a newer one is on its way. */
  value: T | undefined;
  error: Message | undefined;
  /** The answer belongs to an earlier question. */
  stale: boolean;
}

/** The answer to a job, asked again whenever its arguments, the area or the sites change. null asks nothing. */
export function useJob<Name extends JobName>(
  name: Name,
  args: Parameters<Jobs[Name]> | null,
): JobState<JobResult<Name>> {
  const area = useStore(({ work }) => areaOf(work));
  const list = useStore(({ work }) => (WITHOUT_LIST.has(name) ? undefined : activeListOf(work)));
  const epoch = useActivity((activity) => activity.epoch);
  const question = JSON.stringify({ args, epoch });
  const [answer, setAnswer] = useState<{
    question: string;
    area: unknown;
    list: unknown;
    value?: JobResult<Name>;
    error?: Message;
  }>();

  useEffect(() => {
    const asked = JSON.parse(question).args;
    if (!asked) return undefined;
    // Aborting rejects the old question, so a late answer never replaces a newer one.
    const outdated = new AbortController();
    run(name, asked, outdated.signal).then(
      (value) => setAnswer({ question, area, list, value }),
      (error) =>
        isCancellation(error) || setAnswer({ question, area, list, error: messageOf(error) }),
    );
    return () => outdated.abort();
  }, [name, question, area, list]);

  const usable = args && answer?.area === area ? answer : undefined;
  return {
    value: usable?.value,
    error: usable?.error,
    stale: !!args && (usable?.question !== question || usable.list !== list),
  };
}
