import { bundled } from '../../../engine/bundle.ts';
import { withFiles } from '../../../engine/files.ts';
import { notify } from '../../../state/store.ts';
import { addOverlay } from '../../land/backdrop/dropped.ts';
import type { ZoneFile } from './form.ts';

/** The polygons of all the files. They are drawn too, so that the user sees what was read. */
export async function readZone(chosen: File[]): Promise<ZoneFile> {
  const files = await bundled(chosen);
  const zone: ZoneFile = { name: files.map(({ name }) => name).join(', '), features: [] };
  for (const file of files) {
    const { polygons, notes } = await withFiles((api) => api.polygons(file, {}));
    for (const geometry of polygons) zone.features.push({ geometry });
    for (const note of notes) notify(note);
    await addOverlay(file);
  }
  return zone;
}
