// Reads, downloads or makes up the ground. It is the only part that asks a terrain service, and it knows no site.
import { expose, transfer } from 'comlink';
import { clear, createStore, get, set } from 'idb-keyval';
import type { DownloadPlan } from '../../../../formats/download/plan.ts';
import type { Bounds } from '../../../../geo/bounds.ts';
import { NO_HEIGHT, unpackHeight, type Ground } from '../../../../geo/ground/ground.ts';
import { groundBounds } from '../../../../geo/ground/known.ts';
import type { Message } from '../../../../text/message.ts';
import '../../../engine/errors.ts';
import { unpackGround } from '../../../engine/packed-ground.ts';
import { storageError } from '../../../state/local.ts';
import type { PackedGround, TerrainFiles } from '../../../state/terrain.ts';

/** Every path worker holds a copy. This many are enough for Germany at 100 m. */
const MAX_POSTS = 80e6;

export type OnProgress = (share: number) => void;

const readers = () => import('../../../../formats/read/ground/read-ground.ts');

/** The ground, with what the page says of it. */
function described(ground: Ground, coverNotes: Message[] = []) {
  const { values } = ground.heights;
  let [lowest, highest] = [Infinity, 0];
  for (let at = 0; at < values.length; at++) {
    const packed = values[at]!;
    if (packed > highest) highest = packed;
    if (packed < lowest && packed !== NO_HEIGHT) lowest = packed;
  }
  const [lowestM, highestM] = [unpackHeight(lowest), unpackHeight(highest)];
  const result = { ground, coverNotes, boundsDegrees: groundBounds(ground), lowestM, highestM };
  return transfer(result, [values.buffer]);
}

export type ReadTerrain = ReturnType<typeof described>;

const jobs = {
  /** `present` gives the heights or the land cover where there are no files for them. */
  async read(
    { terrain, landCover, settings }: TerrainFiles,
    bounds: Bounds,
    present: PackedGround | undefined,
    onProgress: OnProgress,
  ) {
    const { readGround, withCover } = await readers();
    const options = { ...settings, bounds, maxPosts: MAX_POSTS, onProgress };
    const kept = present && (await unpackGround(present));
    const ground = terrain.length ? await readGround({ terrain }, options) : kept!;
    if (landCover.length === 0)
      return described({ ...ground, cover: kept?.cover, coverSources: kept?.coverSources ?? [] });
    const covered = await withCover({ ...ground, notes: [] }, landCover, options);
    return described({ ...covered, notes: ground.notes }, covered.notes);
  },

  /** Tiles stay in the browser until the download is complete, so that another try resumes. */
  async download(plan: DownloadPlan, onProgress: OnProgress) {
    const { downloadTerrain } = await import('../../../../formats/download/download.ts');
    const tiles = createStore('hexplan-tiles', 'tiles');
    const { ground } = await downloadTerrain(plan, {
      fetch: (...request) => fetch(...request),
      cache: {
        get: (key) => get<Uint8Array>(key, tiles).catch(() => undefined),
        set: (key, bytes) => set(key, bytes, tiles).catch(() => Promise.reject(storageError())),
      },
      maxPosts: MAX_POSTS,
      onProgress: (step, share) => onProgress(step === 'fetching' ? 0.9 * share : 0.95),
    });
    await clear(tiles);
    return described(ground);
  },

  async example() {
    const { madeUpDistrict } = await import('../../../../geo/made-up/district.ts');
    const { ground, ...district } = madeUpDistrict();
    return { ...district, read: described(ground) };
  },
};

export type GroundJobs = typeof jobs;
expose(jobs);
