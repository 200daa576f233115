import type { Ring } from '../bounds.ts';

/** A lattice laid over one shape. A cell is a site when its centre lies in the shape. */
export interface Tiling {
  /** x, y of each site. */
  centres: Float64Array;
  cellAreaKm2: number;
  outline(site: number): Ring;
  /** Outlines of the other cells that may touch the shape. */
  fringe(): Iterable<Ring>;
}
