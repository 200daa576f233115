// PMTiles version 3: a whole pyramid of tiles in one file.
import type { Header, PMTiles } from 'pmtiles';
import type { Bounds } from '../../../../../geo/bounds.ts';
import { parsing } from '../../../limits.ts';
import type { Driver } from '../raster.ts';
import { assertHolds } from '../source.ts';
import { decodeHeightTile } from './image.ts';
import { rastersOf } from './tile-set.ts';

const HEADER_BYTES = 127;
const MAX_ZOOM = 24;

/** The tiles that the header's bounds touch; the whole world if it gives none. */
function tilesWithin({ minLon, minLat, maxLon, maxLat }: Header, zoom: number): Bounds {
  const count = 2 ** zoom;
  if (!(minLon < maxLon && minLat < maxLat)) return [0, 0, count - 1, count - 1];
  const index = (share: number) => Math.min(count - 1, Math.max(0, Math.floor(share * count)));
  const x = (lon: number) => index(0.5 + lon / 360);
  const y = (lat: number) =>
    index(0.5 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / (2 * Math.PI));
  return [x(minLon), y(maxLat), x(maxLon), y(minLat)];
}

async function creditOf(archive: PMTiles): Promise<string | undefined> {
  const metadata = (await archive.getMetadata().catch(() => undefined)) as
    { attribution?: unknown } | undefined;
  const html = metadata?.attribution;
  return typeof html === 'string'
    ? html.replace(/<[^>]*>/g, '').replaceAll('&copy;', '©')
    : undefined;
}

export const pmTiles: Driver = {
  format: 'PMTiles',
  recognises: async (_, start) => (await start()).startsWith('PMTiles'),
  async open(source, context) {
    assertHolds(source, HEADER_BYTES);
    const { PMTiles, tileIdToZxy } = await import('pmtiles');
    const archive = new PMTiles({
      getKey: () => source.name,
      async getBytes(offset, length) {
        const bytes = await source.read(
          offset,
          Math.max(0, Math.min(length, source.size - offset)),
        );
        return { data: new Uint8Array(bytes).buffer };
      },
    });
    const header = await archive.getHeader();
    assertHolds(source, header.tileDataOffset + (header.tileDataLength ?? 0));
    const tile = (zoom: number, x: number, y: number) =>
      parsing('PMTiles', async () => {
        const found = await archive.getZxy(zoom, x, y);
        return found && decodeHeightTile(new Uint8Array(found.data), context.encoding);
      });

    const { rootDirectoryOffset, rootDirectoryLength } = header;
    const [entry] = await archive.cache.getDirectory(
      archive.source,
      rootDirectoryOffset,
      rootDirectoryLength,
      header,
    );
    const first = entry && (await tile(...tileIdToZxy(entry.tileId)));
    if (!first) throw new Error('no tiles');
    const levels = new Map<number, Bounds>();
    for (let zoom = header.minZoom; zoom <= Math.min(header.maxZoom, MAX_ZOOM); zoom++)
      levels.set(zoom, tilesWithin(header, zoom));
    const credit = await creditOf(archive);
    return rastersOf(
      { name: source.name, format: 'PMTiles', credit, size: first.size, levels, tile },
      context,
    );
  },
};
