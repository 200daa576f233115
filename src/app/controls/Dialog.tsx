import { useEffect, useId, useRef, type ReactNode } from 'react';
import { useT } from '../state/store.ts';
import { Notices } from '../shell/Notices.tsx';

export function Dialog({
  title,
  narrow,
  onClose,
  children,
}: {
  title: string;
  narrow?: boolean;
  onClose(): void;
  children: ReactNode;
}) {
  const t = useT();
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className={narrow ? 'narrow' : undefined}
      aria-labelledby={titleId}
      onClose={onClose}
    >
      <div className="row spread">
        <h2 id={titleId}>{title}</h2>
        <button
          type="button"
          className="icon"
          aria-label={t('Close')}
          onClick={() => dialog.current!.close()}
        >
          ×
        </button>
      </div>
      <Notices />
      {children}
    </dialog>
  );
}
