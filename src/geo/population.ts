import { boundsOf } from './bounds.ts';
import type { Plane } from './plane.ts';
import { Frame } from './raster.ts';
import type { Shape } from './shape.ts';

/** People at points, as parallel lists. */
export interface Population {
  /** `places` are towns, whose people live around the point; `cells` are the centres of a grid. */
  kind: 'places' | 'cells';
  /** For cells: their side. Without it, 1 km. */
  cellKm?: number;
  lon: number[];
  lat: number[];
  people: number[];
}

export interface PopulationRaster {
  frame: Frame;
  /** 1 where the cell's centre is on land. */
  land: Uint8Array;
  people: Float32Array;
}

const MAX_CELLS = 4e6;
const PAD_CELLS = 20;
// Chosen for agreement with the German census. A place of a million people gets σ = 6 km.
const SIGMA_KM_PER_ROOT_PERSON = 0.006;
const MIN_PLACE_SIGMA_KM = 1.8;
// Wide enough to hide the moiré between two grids, and to carry coastal cells ashore.
const CELL_SIGMA_PER_SIDE = 0.45;

/** Spreads people over the land cells of a 1 km grid, or a coarser one for very large areas. */
export function rasterisePopulation(
  population: Population,
  plane: Plane,
  land: Shape[],
): PopulationRaster {
  const bounds = boundsOf(land.filter(({ rings }) => rings.length).map((shape) => shape.bounds));
  const boxKm2 = (bounds[2] - bounds[0]) * (bounds[3] - bounds[1]);
  const frame = new Frame(bounds, Math.ceil(Math.sqrt(boxKm2 / MAX_CELLS)), PAD_CELLS);
  const raster = { frame, land: frame.mask(land), people: new Float32Array(frame.size) };

  const cellSigmaKm = CELL_SIGMA_PER_SIDE * (population.cellKm ?? 1);
  population.people.forEach((people, i) => {
    const [x, y] = plane.project(population.lon[i]!, population.lat[i]!);
    const index = frame.indexAt(x, y);
    if (index < 0 || !(people > 0)) return;
    const sigmaKm =
      population.kind === 'places'
        ? Math.max(MIN_PLACE_SIGMA_KM, SIGMA_KM_PER_ROOT_PERSON * Math.sqrt(people))
        : cellSigmaKm;
    spread(
      raster,
      frame.column(x),
      frame.row(y),
      Math.max(CELL_SIGMA_PER_SIDE, sigmaKm / frame.cellKm),
      people,
      population.kind,
    );
  });
  return raster;
}

/** A Gaussian along one axis, cut off at three σ and at the frame. */
function bell(centre: number, sigma: number, cells: number) {
  const first = Math.max(0, Math.ceil(centre - 3 * sigma));
  const last = Math.min(cells - 1, centre + 3 * sigma);
  const weights: number[] = [];
  for (let at = first; at <= last; at++)
    weights.push(Math.exp(-((at - centre) ** 2) / (2 * sigma ** 2)));
  return { first, weights };
}

function spread(
  { frame, land, people }: PopulationRaster,
  column: number,
  row: number,
  sigma: number,
  count: number,
  kind: Population['kind'],
): void {
  const { first: firstColumn, weights: byColumn } = bell(column, sigma, frame.width);
  const { first: firstRow, weights: byRow } = bell(row, sigma, frame.height);
  let all = 0;
  let onLand = 0;
  for (let r = 0; r < byRow.length; r++) {
    const start = (firstRow + r) * frame.width + firstColumn;
    for (let c = 0; c < byColumn.length; c++) {
      all += byRow[r]! * byColumn[c]!;
      onLand += land[start + c]! * byRow[r]! * byColumn[c]!;
    }
  }
  // A point mostly off the land belongs to a neighbour; one on the coast keeps all its people.
  if (onLand < (kind === 'places' ? 0.05 : 0.25) * all) return;
  for (let r = 0; r < byRow.length; r++) {
    const start = (firstRow + r) * frame.width + firstColumn;
    const ofRow = (count * byRow[r]!) / onLand;
    for (let c = 0; c < byColumn.length; c++)
      people[start + c]! += land[start + c]! * ofRow * byColumn[c]!;
  }
}

/** People per km² at a point on land. A coastal point whose cell has its centre at sea gets none. */
export function densityAt({ frame, people }: PopulationRaster, xKm: number, yKm: number): number {
  return (people[frame.indexAt(xKm, yKm)] ?? 0) / (frame.cellKm * frame.cellKm);
}

export function peopleIn({ frame, people }: PopulationRaster, shape: Shape): number {
  let total = 0;
  frame.runs(shape, (start, end) => {
    for (let index = start; index < end; index++) total += people[index]!;
  });
  return total;
}
