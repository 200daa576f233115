import { resumeJobs, useEngine } from '../engine/client.ts';
import { useTasks } from '../engine/tasks.ts';
import { useT } from '../state/store.ts';

/** Progress and cancel for every task. Its style keeps it unseen for work that ends at once. */
export function Activity() {
  const t = useT();
  const tasks = useTasks((state) => state.tasks);
  const cancelled = useEngine((engine) => engine.cancelled);
  return (
    <>
      {tasks.map(({ id, label, progress, stopLabel, cancel }) => (
        <div key={id} className="notice activity">
          <span>{t(label)}</span>
          <progress aria-label={t(label)} value={progress} />
          <button type="button" onClick={cancel}>
            {t(stopLabel ?? 'Cancel')}
          </button>
        </div>
      ))}
      {cancelled && (
        <div className="notice">
          <span>{t('Cancelled. The map and tables may be out of date.')}</span>
          <button type="button" onClick={resumeJobs}>
            {t('Resume')}
          </button>
        </div>
      )}
    </>
  );
}
