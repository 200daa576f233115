// The user's own overlays and base map. They are only drawn, so they are no part of the work or its undo.
import { get, update } from 'idb-keyval';
import { create } from 'zustand';
import type { SavedOverlay } from '../../formats/project-drawn.ts';
import { database } from './database.ts';
import { storageError } from './local.ts';

const KEY = 'backdrop';
/** A larger base map would be copied into the browser's storage at a cost that nobody expects. */
export const MAX_KEPT_BASE_MAP_MB = 200;

export interface Overlay {
  id: string;
  name: string;
  /** GeoJSON in degrees. */
  shapes: Blob;
}

export interface Backdrop {
  overlays: Overlay[];
  /** A PMTiles file, or an address. */
  baseMap: { tiles: File | string; credit: string } | null;
}

const NONE: Backdrop = { overlays: [], baseMap: null };

export const useBackdrop = create(() => NONE);

/** An address is never kept, so that the app asks no other host until it is told to. */
function keepable({ overlays, baseMap }: Backdrop): Backdrop {
  const keeps = baseMap?.tiles instanceof File && baseMap.tiles.size <= 1e6 * MAX_KEPT_BASE_MAP_MB;
  return { overlays, baseMap: keeps ? baseMap : null };
}

/** The edit is applied to the stored backdrop apart, so that what another tab has added stays. */
export async function editBackdrop(edit: (now: Backdrop) => Partial<Backdrop>): Promise<void> {
  useBackdrop.setState(edit);
  try {
    await update<Backdrop>(
      KEY,
      (stored = NONE) => keepable({ ...stored, ...edit(stored) }),
      database,
    );
  } catch {
    throw storageError();
  }
}

/** For a project; undefined if there are none. */
export async function savedOverlays(): Promise<SavedOverlay[] | undefined> {
  const saved = useBackdrop
    .getState()
    .overlays.map(async ({ name, shapes }) => ({ name, shapes: JSON.parse(await shapes.text()) }));
  return saved.length ? Promise.all(saved) : undefined;
}

/** A project's overlays join those at hand, unless they are among them. */
export async function addSavedOverlays(saved: SavedOverlay[]): Promise<void> {
  if (saved.length === 0) return;
  const added = saved.map(({ name, shapes }, at) => ({
    id: `${Date.now()} ${at}`,
    name,
    shapes: new Blob([JSON.stringify(shapes)]),
  }));
  await editBackdrop(({ overlays }) => {
    const isNew = ({ name, shapes }: Overlay) =>
      !overlays.some((other) => other.name === name && other.shapes.size === shapes.size);
    return { overlays: [...overlays, ...added.filter(isNew)] };
  });
}

export async function loadBackdrop(): Promise<void> {
  const stored = await get<Backdrop>(KEY, database).catch(() => undefined);
  if (stored && useBackdrop.getState() === NONE) useBackdrop.setState(stored);
}
