import { msg } from '../../../../text/message.ts';
import { outlineOf, type FileKind } from '../../../drop/kind.ts';
import { withFiles } from '../../../engine/files.ts';
import { baseTiles } from '../../../map/base-tiles/client.ts';
import { editBackdrop, MAX_KEPT_BASE_MAP_MB } from '../../../state/backdrop.ts';
import { getState, notify, setView } from '../../../state/store.ts';

function unhide(detail: 'overlays' | 'basemap'): void {
  setView({ hidden: getState().view.hidden.filter((other) => other !== detail) });
}

export async function addOverlay(file: File): Promise<void> {
  const shapes = await withFiles((api) => api.shapes(file));
  const name = file.name.replace(/\.[^.]*$/, '') || file.name;
  const overlay = { id: `${Date.now()} ${file.name}`, name, shapes };
  unhide('overlays');
  notify(msg('{name} is on the map. Manage overlays under Land.', { name }));
  await editBackdrop(({ overlays }) => ({ overlays: [...overlays, overlay] }));
}

/** From a PMTiles file or an address. One that cannot be used is refused, and the present one stays. */
export async function setBaseMap(tiles: File | string, credit = ''): Promise<void> {
  const { attribution } = await baseTiles.call((api) => api.describe(tiles));
  unhide('basemap');
  if (tiles instanceof File && tiles.size > 1e6 * MAX_KEPT_BASE_MAP_MB)
    notify(
      msg('{name} is too large to keep in the browser. Drop it again after a reload.', {
        name: tiles.name,
      }),
    );
  // An archive's credit is HTML, of which only the words are shown.
  const words = new DOMParser().parseFromString(attribution, 'text/html').body.textContent;
  await editBackdrop(() => ({ baseMap: { tiles, credit: credit || words } }));
}

export const overlayKind: FileKind = {
  name: msg('An overlay, only to be drawn'),
  claim: async (dropped) => (await outlineOf(dropped)).shapes.length > 0 && 'maybe',
  open: ({ file }) => addOverlay(file),
};

export const baseMapKind: FileKind = {
  name: msg('A base map'),
  claim: ({ head }) => new TextDecoder().decode(head).startsWith('PMTiles') && 'sure',
  open: ({ file }) => setBaseMap(file),
};
