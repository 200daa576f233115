import { msg } from '../../../../text/message.ts';
import { outlineOf, type FileKind } from '../../../drop/kind.ts';
import { readAsking } from '../../../drop/ReadingDialog.tsx';
import { bundled } from '../../../engine/bundle.ts';
import { getState, notify, setView } from '../../../state/store.ts';
import { openPolygons } from './state.ts';

async function openOutage(file: File): Promise<void> {
  const { polygons, notes } = await readAsking(file, (api, hints) => api.polygons(file, hints));
  openPolygons(polygons);
  setView({ tab: 'drill' });
  for (const note of notes) notify(note);
}

export async function openOutages(files: File[]): Promise<void> {
  for (const file of await bundled(files)) await openOutage(file);
}

export const outageKind: FileKind = {
  name: msg('An outage, for the drill'),
  async claim(dropped) {
    const { shapes } = await outlineOf(dropped);
    return shapes.includes('polygons') && (getState().view.tab === 'drill' ? 'sure' : 'maybe');
  },
  open: ({ file }) => openOutage(file),
};
