// Tiles as files, placed by names that end in z/x/y or z-x-y.
import { boundsOf, type Bounds } from '../../../../../geo/bounds.ts';
import { msg } from '../../../../../text/message.ts';
import { assertWithin, badFile } from '../../../limits.ts';
import type { Context, Driver, Raster } from '../raster.ts';
import { baseName, inFile, type ByteSource } from '../source.ts';
import { decodeHeightTile } from './image.ts';
import { rastersOf } from './tile-set.ts';

const TILE_NAME =
  /^(.*?)[\\/_-]?(?<!\d)(\d\d?)[\\/_-](\d+)[\\/_-](\d+)(?:@\dx)?\.(?:png|pngraw|webp)$/is;

function placeOf({ name }: ByteSource) {
  const [, set, ...numbers] = TILE_NAME.exec(name) ?? [];
  const [zoom = 0, x = 0, y = 0] = numbers.map(Number);
  return set !== undefined && zoom <= 24 && Math.max(x, y) < 2 ** zoom
    ? { set, zoom, x, y }
    : undefined;
}

export const isTile = (source: ByteSource) => placeOf(source) !== undefined;

/** Tiles whose names start alike are one set. */
export async function openTiles(sources: ByteSource[], context: Context): Promise<Raster[]> {
  const sets = new Map<string, { files: Map<string, ByteSource>; levels: Map<number, Bounds> }>();
  for (const source of sources) {
    const { set, zoom, x, y } = placeOf(source)!;
    if (!sets.has(set)) sets.set(set, { files: new Map(), levels: new Map() });
    const { files, levels } = sets.get(set)!;
    files.set(`${zoom}/${x}/${y}`, source);
    levels.set(zoom, boundsOf([levels.get(zoom) ?? [], [x, y]]));
  }
  const decode = (source: ByteSource) =>
    inFile(source.name, async () => {
      assertWithin('fileMb', source.size / 1e6);
      return decodeHeightTile(await source.read(0, source.size), context.encoding);
    });
  const rasters: Raster[] = [];
  for (const [name, { files, levels }] of sets) {
    const { size } = await decode(files.values().next().value!);
    async function tile(zoom: number, x: number, y: number) {
      const source = files.get(`${zoom}/${x}/${y}`);
      return source && decode(source);
    }
    rasters.push(
      ...rastersOf(
        { name: baseName(name) || 'z/x/y', format: 'Tiles', size, levels, tile },
        context,
      ),
    );
  }
  return rasters;
}

/** Only there to say what is wrong. */
export const unplacedTile: Driver = {
  format: 'Tiles',
  recognises: async ({ isIncidental }, start) =>
    !isIncidental && /^(.PNG|RIFF.{4}WEBP)/s.test(await start()),
  async open() {
    throw badFile(
      msg('A tile is placed by its name, which must end like 10/533/345.png or 10-533-345.png.'),
    );
  },
};
