import { useEffect } from 'react';
import { plain } from '../controls/plain.ts';
import { setState, useStore, useT, type Notice } from '../state/store.ts';

const INFO_MS = 6000;

const dismiss = (gone: (notice: Notice) => boolean) =>
  setState(({ notices }) => ({ notices: notices.filter((notice) => !gone(notice)) }));

/** Errors stay until they are closed, or their cause is gone. */
export function Notices() {
  const t = useT();
  const notices = useStore((state) => state.notices);
  useEffect(() => {
    if (!notices.some(({ kind }) => kind === 'info')) return undefined;
    const timer = setTimeout(() => dismiss(({ kind }) => kind === 'info'), INFO_MS);
    return () => clearTimeout(timer);
  }, [notices]);
  return notices.map((notice) => (
    <div
      key={t(notice.message)}
      role={notice.kind === 'error' ? 'alert' : 'status'}
      className={`notice ${notice.kind}`}
    >
      <span>{plain(t, notice.message)}</span>
      <button
        type="button"
        className="icon"
        aria-label={t('Dismiss')}
        onClick={() => dismiss((other) => other === notice)}
      >
        ×
      </button>
    </div>
  ));
}
