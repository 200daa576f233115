// Land cover summed up in cells of about half a kilometre.
import { traceContour } from '../../../geo/contour.ts';
import { ringsOf, untangle, type Polygonal } from '../../../geo/geojson.ts';
import { COVERS, type Cover, type DegreeGrid, type Layer } from '../../../geo/ground/ground.ts';
import type { Population } from '../../../geo/population.ts';
import { signedArea } from '../../../geo/ring.ts';
import { Shape } from '../../../geo/shape.ts';
import { gridResolutionM, spacingM } from '../ground/grid.ts';

const BUILT = (['suburban', 'urban', 'dense'] satisfies Cover[]).map(
  (cover) => COVERS.indexOf(cover) + 1,
);
const WATER = COVERS.indexOf('water') + 1;
const CELL_M = 500;

/** Squares of posts, each with the share of its posts that are known, land and built up. */
export interface Cells {
  grid: DegreeGrid;
  known: Float32Array;
  land: Float32Array;
  built: Float32Array;
}

export function cellsOf({ grid, values }: Layer<Uint8Array>): Cells {
  const side = Math.max(1, Math.round(CELL_M / gridResolutionM(grid)));
  const [width, height] = [Math.ceil(grid.width / side), Math.ceil(grid.height / side)];
  const [known, land, built] = [0, 1, 2].map(() => new Float32Array(width * height)) as [
    Float32Array,
    Float32Array,
    Float32Array,
  ];
  const share = 1 / side ** 2;
  for (let row = 0; row < grid.height; row++) {
    for (let column = 0; column < grid.width; column++) {
      const cover = values[row * grid.width + column]!;
      if (cover === 0) continue;
      const cell = Math.floor(row / side) * width + Math.floor(column / side);
      known[cell]! += share;
      if (cover !== WATER) land[cell]! += share;
      if (BUILT.includes(cover)) built[cell]! += share;
    }
  }
  const cellGrid = {
    westDeg: grid.westDeg + (grid.stepLonDeg * (side - 1)) / 2,
    northDeg: grid.northDeg - (grid.stepLatDeg * (side - 1)) / 2,
    stepLonDeg: grid.stepLonDeg * side,
    stepLatDeg: grid.stepLatDeg * side,
    width,
    height,
  };
  return { grid: cellGrid, known, land, built };
}

/** A hundred "people" to the built-up km², so that the morphology builder's densities are per cent. */
export function builtUp({ grid, built }: Cells): Population {
  const population: Population = {
    kind: 'cells',
    cellKm: gridResolutionM(grid) / 1000,
    lon: [],
    lat: [],
    people: [],
  };
  built.forEach((share, at) => {
    if (share === 0) return;
    const lat = grid.northDeg - Math.floor(at / grid.width) * grid.stepLatDeg;
    const [acrossM, downM] = spacingM({ ...grid, northDeg: lat, height: 1 });
    population.lon.push(grid.westDeg + (at % grid.width) * grid.stepLonDeg);
    population.lat.push(lat);
    population.people.push((100 * share * acrossM * downM) / 1e6);
  });
  return population;
}

/** The coast, with the lakes inside it counted as land. */
export function outlineOf({ grid, land }: Cells): Polygonal[] {
  return traceContour(land, [grid.width, grid.height], 0.5)
    .filter((ring) => signedArea(ring) > 0)
    .map((ring) => ({
      type: 'Polygon',
      coordinates: [
        Array.from({ length: ring.length / 2 }, (_, point) => [
          grid.westDeg + ring[2 * point]! * grid.stepLonDeg,
          grid.northDeg - ring[2 * point + 1]! * grid.stepLatDeg,
        ]),
      ],
    }));
}

/** Of `land`; 0 if it is too little to mention. */
export function uncoveredKm2(land: Polygonal[], { grid, known }: Cells): number {
  const shape = new Shape(untangle(land.flatMap(ringsOf)));
  let km2 = 0;
  for (let row = Math.ceil((grid.northDeg - shape.bounds[3]) / grid.stepLatDeg); ; row++) {
    const lat = grid.northDeg - row * grid.stepLatDeg;
    if (lat < shape.bounds[1]) return km2 < 1 ? 0 : Number(km2.toPrecision(2));
    const [acrossM, downM] = spacingM({ ...grid, northDeg: lat, height: 1 });
    const edges = shape
      .spansAt(lat)
      .map((lon) => Math.ceil((lon - grid.westDeg) / grid.stepLonDeg));
    for (let i = 0; i < edges.length; i += 2) {
      for (let column = edges[i]!; column < edges[i + 1]!; column++) {
        if (column < 0 || column >= grid.width || !known[row * grid.width + column])
          km2 += (acrossM * downM) / 1e6;
      }
    }
  }
}
