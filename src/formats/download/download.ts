// Carries out a plan: tiles into a cache, and from there into one ground.
import type { Ground } from '../../geo/ground/ground.ts';
import { msg, type Message } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import type { ByteSource } from '../read/containers/raster/source.ts';
import { decodeHeightTile } from '../read/containers/raster/tiles/image.ts';
import { readGround, type ReadGroundOptions } from '../read/ground/read-ground.ts';
import { pixelM, type DownloadPlan } from './plan.ts';
import { requestTile, type Answer, type RequestOptions } from './request.ts';
import { cacheName, tileName, tileUrl, type Tile } from './service.ts';

/** Keys are safe as relative paths. A `Map` will do. Tiles are read back, so none may be dropped meanwhile. */
export interface TileCache {
  get(key: string): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  set(key: string, bytes: Uint8Array): unknown;
}

export interface DownloadOptions
  extends RequestOptions, Pick<ReadGroundOptions, 'belowSea' | 'maxPosts'> {
  cache: TileCache;
  /** Each step runs from 0 to 1. */
  onProgress?: ((step: 'fetching' | 'joining', share: number) => void) | undefined;
}

export interface Download {
  /** If tiles are missing, its first note names them. */
  ground: Ground;
  fetched: number;
  cached: number;
  /** As z/x/y: the tiles that the service does not have. */
  missing: string[];
}

interface StoredTile {
  source: ByteSource;
  pixels: number;
  wasCached: boolean;
}

const REQUESTS_AT_ONCE = 4;
const NAMED_TILES = 12;

/** Throws if a tile keeps failing. What arrived stays in the cache, so calling it again resumes. */
export async function downloadTerrain(
  plan: DownloadPlan,
  options: DownloadOptions,
): Promise<Download> {
  const { service, tiles, zoom, bounds } = plan;
  const outcomes = await storeAll(plan, options);
  const stored = outcomes.filter((tile) => tile !== undefined);
  const missing = tiles.filter((_, index) => !outcomes[index]).map(tileName);
  if (!stored[0]) {
    const detail = msg('{host} has none of the {count} tiles. Check the address and the zoom.', {
      host: service.host,
      count: tiles.length,
    });
    throw new InputError('download', detail);
  }

  options.onProgress?.('joining', 0);
  const ground = await readGround(
    { terrain: stored.map(({ source }) => source) },
    {
      bounds,
      resolutionM: pixelM(bounds, zoom, stored[0].pixels),
      belowSea: options.belowSea,
      maxPosts: options.maxPosts,
    },
  );
  options.onProgress?.('joining', 1);
  const cached = stored.filter(({ wasCached }) => wasCached).length;
  return {
    ground: {
      ...ground,
      sources: ground.sources.map((source) => ({
        ...source,
        name: service.host,
        credit: service.credit,
      })),
      notes: missing.length ? [missingNote(plan, missing), ...ground.notes] : ground.notes,
    },
    fetched: stored.length - cached,
    cached,
    missing,
  };
}

/** By the plan's tiles, and undefined for a missing one. */
async function storeAll(plan: DownloadPlan, options: DownloadOptions) {
  const outcomes: (StoredTile | undefined)[] = [];
  const failures: unknown[] = [];
  const queue = plan.tiles.entries();
  let done = 0;
  // After a failure no new tile is begun, but those under way still reach the cache.
  async function work(): Promise<void> {
    for (const [index, tile] of queue) {
      if (failures.length > 0) return;
      options.signal?.throwIfAborted();
      outcomes[index] = await store(plan, tile, options);
      options.onProgress?.('fetching', ++done / plan.tiles.length);
    }
  }
  await Promise.all(
    Array.from({ length: REQUESTS_AT_ONCE }, () => work().catch((error) => failures.push(error))),
  );
  if (failures.length > 0) throw failures[0];
  return outcomes;
}

async function store(
  { service }: DownloadPlan,
  tile: Tile,
  options: DownloadOptions,
): Promise<StoredTile | undefined> {
  const { cache, signal } = options;
  // The reader places a tile by its name, and tells PNG from WebP by its bytes.
  const key = `${cacheName(service)}/${tileName(tile)}.png`;
  const kept = await fromCache(cache, key);
  const answer = kept ?? (await requestTile(tileUrl(service.template, tile), options));
  if (answer.kind === 'failed') {
    const values = { tile: tileName(tile), host: service.host, reason: answer.reason };
    const detail = msg(
      'Tile {tile} did not arrive from {host}. {reason} The tiles so far are kept, and the next try goes on from there.',
      values,
    );
    throw new InputError('download', detail, { value: values.tile });
  }
  if (answer.kind === 'missing' || answer.tile.heights.every(Number.isNaN)) return undefined;
  if (!kept) await cache.set(key, answer.bytes);

  async function read(offset: number, length: number): Promise<Uint8Array> {
    signal?.throwIfAborted();
    const bytes = await cache.get(key);
    if (bytes) return bytes.subarray(offset, offset + length);
    throw new InputError(
      'storage',
      msg('The tile is no longer in the cache. Is the storage full?'),
    );
  }
  return {
    source: { name: key, size: answer.bytes.length, read },
    pixels: answer.tile.size,
    wasCached: Boolean(kept),
  };
}

/** A damaged tile counts as absent, and is fetched again. */
async function fromCache(cache: TileCache, key: string): Promise<Answer | undefined> {
  const bytes = await cache.get(key);
  const tile = bytes && (await decodeHeightTile(bytes).catch(() => undefined));
  return tile && { kind: 'tile', bytes, tile };
}

function missingNote({ service, tiles }: DownloadPlan, missing: string[]): Message {
  return msg(
    '{host} lacks {count} of {total} tiles ({percent} %), which leaves holes in the ground: {names}',
    {
      host: service.host,
      count: missing.length,
      total: tiles.length,
      percent: Number(((100 * missing.length) / tiles.length).toPrecision(2)),
      names: missing.slice(0, NAMED_TILES).join(', ') + (missing.length > NAMED_TILES ? ', …' : ''),
    },
  );
}
