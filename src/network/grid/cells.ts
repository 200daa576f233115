import type { Ring } from '../../geo/bounds.ts';
import { CellClipper } from '../../geo/lattices/cell-clipper.ts';
import { geometryOf, type Polygonal } from '../../geo/geojson.ts';
import { intersect } from '../../geo/overlay/overlay.ts';
import type { Region } from '../../geo/regions.ts';
import { Shape } from '../../geo/shape.ts';
import type { Grid } from './grid.ts';
import type { Network } from '../network.ts';

/** A cell or what is left of it, in the plane. */
export interface Piece {
  classIndex: number;
  /** Position in the grid's sites; null for a fragment whose centre lies elsewhere. */
  site: number | null;
  rings: Ring[];
}

/** In degrees and rounded; null if that leaves nothing. */
export function exportedGeometry({ area }: Network, { rings }: Piece): Polygonal | null {
  return geometryOf(rings.map((ring) => area.plane.unprojectRing(ring)));
}

export function standsIn({ sites }: Network, site: number, region: Region | undefined): boolean {
  return region?.shape.contains(sites.xKm[site]!, sites.yKm[site]!) ?? true;
}

/** One whole cell per site. Cells of different classes overlap and leave holes. */
export function* wholeCells(grid: Grid, region?: Region): Generator<Piece> {
  let site = 0;
  for (const [classIndex, tiling] of grid.tilings.entries()) {
    for (let own = 0; own < tiling.centres.length / 2; own++, site++) {
      if (standsIn(grid, site, region)) yield { classIndex, site, rings: [tiling.outline(own)] };
    }
  }
}

const clippers = new WeakMap<Shape, CellClipper>();

function clipperFor(shape: Shape, region: Region | undefined): CellClipper {
  if (region) return new CellClipper(new Shape(intersect(shape.rings, region.shape.rings)));
  if (!clippers.has(shape)) clippers.set(shape, new CellClipper(shape));
  return clippers.get(shape)!;
}

/** Each class's lattice cut to its land, so that the pieces cover the area or region exactly once. */
export function* mosaic(grid: Grid, region?: Region): Generator<Piece> {
  let site = 0;
  for (const [classIndex, tiling] of grid.tilings.entries()) {
    const clipper = clipperFor(grid.area.shape(grid.classes[classIndex]!.id), region);
    for (let own = 0; own < tiling.centres.length / 2; own++, site++) {
      const rings = clipper.clip(tiling.outline(own));
      if (rings.length)
        yield { classIndex, site: standsIn(grid, site, region) ? site : null, rings };
    }
    for (const outline of tiling.fringe()) {
      const rings = clipper.clip(outline);
      if (rings.length) yield { classIndex, site: null, rings };
    }
  }
}
