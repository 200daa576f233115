// Chooses the posts that a set of rasters is gathered on.
import { boundsOf, sharedBounds, type Bounds } from '../../../geo/bounds.ts';
import type { DegreeGrid } from '../../../geo/ground/ground.ts';
import { M_PER_DEGREE, type PlacedRaster } from '../positions/placed-raster.ts';

export interface GridOptions {
  /** In degrees. */
  bounds: Bounds;
  resolutionM: number;
  maxPosts: number;
}

type Lattice = Omit<DegreeGrid, 'width' | 'height'>;

// Of a step: what rounding in a file's header may move a post by.
const SLACK = 1e-3;
const GROWTH = 1.05;

/** The raster's own posts, if they run along meridians and parallels. */
export function ownLattice({ system, raster }: PlacedRaster): Lattice | undefined {
  const { origin, perColumn, perRow } = raster.transform;
  if (!system.isWgs84 || perColumn[1] !== 0 || perRow[0] !== 0) return undefined;
  return {
    westDeg: origin[0],
    northDeg: origin[1],
    stepLonDeg: Math.abs(perColumn[0]),
    stepLatDeg: Math.abs(perRow[1]),
  };
}

/** Metres between posts along a row and down a column, in the middle of the grid. */
export function spacingM({
  northDeg,
  height,
  stepLonDeg,
  stepLatDeg,
}: DegreeGrid): [number, number] {
  const shrink = shrinkAt(northDeg - (stepLatDeg * (height - 1)) / 2);
  return [stepLonDeg * M_PER_DEGREE * shrink, stepLatDeg * M_PER_DEGREE];
}

export function gridResolutionM(grid: DegreeGrid): number {
  const [across, down] = spacingM(grid);
  return Math.sqrt(across * down);
}

const shrinkAt = (lat: number) => Math.max(0.05, Math.cos((lat * Math.PI) / 180));

/** `rasters` come finest first, and all touch the bounds. */
export function chooseGrid(
  rasters: PlacedRaster[],
  { bounds, resolutionM, maxPosts }: GridOptions,
): { grid: DegreeGrid; isLimited: boolean } {
  const finest = rasters[0]!;
  const covered = boundsOf(rasters.map(({ extent }) => extent));
  const own = ownLattice(finest);
  // Posts twice as dense as a projected source's pixels keep its ridges through the second interpolation.
  const base =
    own ??
    squareLattice(sharedBounds(bounds, covered), Math.max(resolutionM, finest.resolutionM / 2));
  const wanted = own ? Math.max(1, Math.floor(resolutionM / (own.stepLatDeg * M_PER_DEGREE))) : 1;
  for (let factor = wanted; ; factor = own ? Math.ceil(factor * GROWTH) : factor * GROWTH) {
    const lattice = {
      ...base,
      stepLonDeg: base.stepLonDeg * factor,
      stepLatDeg: base.stepLatDeg * factor,
    };
    const grid = cut(lattice, bounds, covered);
    if (grid.width * grid.height <= Math.max(maxPosts, 9))
      return { grid, isLimited: factor > wanted };
  }
}

function squareLattice([west, south, , north]: Bounds, stepM: number): Lattice {
  const stepLatDeg = stepM / M_PER_DEGREE;
  const stepLonDeg = stepLatDeg / shrinkAt((south + north) / 2);
  return { westDeg: west, northDeg: north, stepLonDeg, stepLatDeg };
}

/** The posts that enclose `bounds`, as far as they lie within `covered`. */
function cut(lattice: Lattice, bounds: Bounds, covered: Bounds): DegreeGrid {
  const { westDeg, northDeg, stepLonDeg, stepLatDeg } = lattice;
  const column = (lon: number) => (lon - westDeg) / stepLonDeg;
  const row = (lat: number) => (northDeg - lat) / stepLatDeg;
  const left = Math.max(
    Math.floor(column(bounds[0]) + SLACK),
    Math.ceil(column(covered[0]) - SLACK),
  );
  const right = Math.min(
    Math.ceil(column(bounds[2]) - SLACK),
    Math.floor(column(covered[2]) + SLACK),
  );
  const top = Math.max(Math.floor(row(bounds[3]) + SLACK), Math.ceil(row(covered[3]) - SLACK));
  const bottom = Math.min(Math.ceil(row(bounds[1]) - SLACK), Math.floor(row(covered[1]) + SLACK));
  return {
    westDeg: westDeg + left * stepLonDeg,
    northDeg: northDeg - top * stepLatDeg,
    stepLonDeg,
    stepLatDeg,
    // Interpolation needs two posts each way.
    width: Math.max(2, right - left + 1),
    height: Math.max(2, bottom - top + 1),
  };
}
