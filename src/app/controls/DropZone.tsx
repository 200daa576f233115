import type { ReactNode } from 'react';
import { openFiles } from '../drop/drop.ts';
import { act, useT } from '../state/store.ts';
import { FileButton } from './Choice.tsx';

interface Props {
  /** What to drop here. */
  children: ReactNode;
  /** For the button that chooses a file. */
  label: string;
  /** Without, a chosen file goes where a dropped one would. */
  onFiles?: (files: File[]) => unknown;
  onExample?: () => unknown;
}

/** An empty state. The whole window takes a drop, so this only says what is wanted. */
export function DropZone({ children, label, onFiles = openFiles, onExample }: Props) {
  const t = useT();
  return (
    <div className="drop-zone">
      <p>{children}</p>
      <div className="row">
        <FileButton label={label} multiple onFiles={(files) => act(() => onFiles(files))} />
        {onExample && (
          <button type="button" className="link" onClick={() => act(onExample)}>
            {t('Try a made-up example')}
          </button>
        )}
      </div>
    </div>
  );
}
