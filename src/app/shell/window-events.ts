import { useEffect } from 'react';
import { openDropped } from '../drop/drop.ts';
import { getState, redo, undo } from '../state/store.ts';

function onKeyDown(event: KeyboardEvent): void {
  // Text fields have their own undo.
  if (!(event.ctrlKey || event.metaKey) || (event.target as Element).matches('input[type=text]'))
    return;
  const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
  if (action) event.preventDefault();
  action?.();
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  if (event.type === 'dragover')
    document.body.dataset.dropping = getState().t('Drop it anywhere. Files stay on this machine.');
  else delete document.body.dataset.dropping;
  if (event.type === 'drop') void openDropped(event.dataTransfer);
}

/** Undo by keyboard, and files dropped on the window. */
export function useWindowEvents(): void {
  useEffect(() => {
    const stop = new AbortController();
    addEventListener('keydown', onKeyDown, stop);
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, stop);
    return () => stop.abort();
  }, []);
}
