import type { NamedZone, ZoneKind } from '../../../../formats/project-drawn.ts';
import { readAsking } from '../../../drop/ReadingDialog.tsx';
import { bundled } from '../../../engine/bundle.ts';
import { change, getState, notify } from '../../../state/store.ts';

export function setZone(kind: ZoneKind, zone: NamedZone | undefined): void {
  const zones = { ...getState().work.zones, [kind]: zone };
  change({ zones: (zones.allowed ?? zones.forbidden) && zones });
}

/** The polygons of all the files. */
export async function readZone(chosen: File[]): Promise<NamedZone> {
  const files = await bundled(chosen);
  const zone: NamedZone = { name: files.map(({ name }) => name).join(', '), features: [] };
  for (const file of files) {
    const { polygons, notes } = await readAsking(file, (api, hints) => api.polygons(file, hints));
    for (const geometry of polygons) zone.features.push({ geometry });
    for (const note of notes) notify(note);
  }
  return zone;
}
