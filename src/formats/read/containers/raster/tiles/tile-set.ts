// Web Mercator tiles as rasters, one for each zoom level.
import type { Bounds } from '../../../../../geo/bounds.ts';
import { msg } from '../../../../../text/message.ts';
import { badFile } from '../../../limits.ts';
import { cellsOver, copyInto, northUp, type Context, type Raster, type Window } from '../raster.ts';
import type { HeightTile } from './image.ts';

export interface TileSet {
  name: string;
  format: string;
  credit?: string | undefined;
  /** Pixels on a tile's side. */
  size: number;
  /** For each zoom level, its least x and y, then its greatest. */
  levels: Map<number, Bounds>;
  /** undefined where the set has none. */
  tile(zoom: number, x: number, y: number): Promise<HeightTile | undefined>;
}

const EQUATOR_M = 2 * Math.PI * 6_378_137;

export function rastersOf(set: TileSet, { blocks }: Context): Raster[] {
  const { name, format, credit, size } = set;
  const id = blocks.newId();
  return [...set.levels].map(([zoom, [left, top, right, bottom]]) => {
    async function read(window: Window): Promise<Float32Array> {
      const values = new Float32Array(window.width * window.height).fill(NaN);
      for (const block of cellsOver(window, [size, size])) {
        const [x, y] = [left + block.left / size, top + block.top / size];
        const tile = await blocks.get(`${id} ${zoom}/${x}/${y}`, 4 * size * size, () =>
          set.tile(zoom, x, y),
        );
        if (tile && tile.size !== size)
          throw badFile(msg('The tiles differ in size. Keep each set in a folder of its own.'));
        if (tile) copyInto(values, window, tile.heights, block);
      }
      return values;
    }
    const stepM = EQUATOR_M / 2 ** zoom / size;
    const [west, north] = [
      (left * size + 0.5) * stepM - EQUATOR_M / 2,
      EQUATOR_M / 2 - (top * size + 0.5) * stepM,
    ];
    return {
      name,
      format,
      credit,
      crs: 'EPSG:3857',
      unit: 'm',
      width: (right - left + 1) * size,
      height: (bottom - top + 1) * size,
      transform: northUp([west, north], stepM, stepM),
      block: [size, size],
      pyramid: set,
      read,
    };
  });
}
