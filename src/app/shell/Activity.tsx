import { cancelJobs, JOBS, resumeJobs, useActivity } from '../engine/client.ts';
import { closeFiles, useReading } from '../engine/files.ts';
import { useT } from '../state/store.ts';

/** Progress and cancel. Its style keeps it unseen for work that ends at once. */
export function Activity() {
  const t = useT();
  const { running, done, waiting, cancelled } = useActivity();
  const reading = useReading(({ calls }) => calls > 0);
  if (reading || running) {
    const label = reading ? t('Reading the file') : t(JOBS[running!].label);
    return (
      <div key="busy" className="notice activity">
        <span>{label}</span>
        <progress
          aria-label={label}
          max={done + waiting + 1}
          value={reading || done + waiting === 0 ? undefined : done + 0.5}
        />
        <button type="button" onClick={reading ? closeFiles : cancelJobs}>
          {t('Cancel')}
        </button>
      </div>
    );
  }
  return (
    cancelled && (
      <div className="notice">
        <span>{t('Cancelled. The map and tables may be out of date.')}</span>
        <button type="button" onClick={resumeJobs}>
          {t('Resume')}
        </button>
      </div>
    )
  );
}
