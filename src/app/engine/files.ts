import { create } from 'zustand';
import { msg } from '../../text/message.ts';
import { changeScenario } from '../state/plan.ts';
import { act, areaOf, change, getState, notify, setState, setView } from '../state/store.ts';
import type { FileJobs } from './files.worker.ts';
import { Cancellable } from './remote.ts';

const worker = new Cancellable<FileJobs>(
  () => new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' }),
);

export const useReading = create(() => ({ calls: 0 }));

export const withFiles: typeof worker.call = (use) => {
  useReading.setState(({ calls }) => ({ calls: calls + 1 }));
  return worker.call(use).finally(() => useReading.setState(({ calls }) => ({ calls: calls - 1 })));
};

/** Also frees whatever the last file took. */
export const closeFiles = () => worker.cancel();

/** Opens a project, a scenario or a site list, whichever the file is. Undo takes it back. */
export function openFile(file: File): Promise<void> {
  return act(async () => {
    closeFiles();
    setState({ dialog: null });
    const content = await withFiles((api) => api.open(file, areaOf(getState().work)));
    if ('scenario' in content) changeScenario(content.scenario);
    else if ('project' in content) {
      const { area, ...rest } = content.project;
      const { work, t } = getState();
      const replaces = work.lists.length > 0 || (work.ownArea && typeof area !== 'string');
      if (
        replaces &&
        !confirm(
          t(
            'This project replaces your open site lists or your own area. Save them as a project first if you still need them. Open it now?',
          ),
        )
      )
        return;
      change({
        ...rest,
        ...(typeof area === 'string' ? { areaId: area } : { areaId: 'own', ownArea: area }),
      });
    } else if (content.other === 'sites') return setState({ dialog: { kind: 'import', file } });
    else {
      setView({ tab: 'area' });
      return notify(
        msg(
          '{name} holds polygons or a raster. Choose it below, as the part of an area that it is.',
          { name: file.name },
        ),
      );
    }
    return notify(msg('Opened {name}.', { name: file.name }));
  });
}

export function download(name: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A file name from any text. */
export function fileName(parts: (string | undefined)[], extension: string): string {
  const words =
    parts
      .join(' ')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return `${['hexplan', ...words].join('-').slice(0, 100)}.${extension}`;
}
