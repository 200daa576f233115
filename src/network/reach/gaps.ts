import { boundsOf, type Bounds, type Ring } from '../../geo/bounds.ts';
import { traceContour } from '../../geo/contour.ts';
import { densityAt } from '../../geo/population.ts';
import type { Frame } from '../../geo/raster.ts';
import type { Network } from '../network.ts';
import { frameOver, reachField } from './field.ts';

// For Germany, cells of about 430 m. Smaller gaps are in the shares, but not in this list.
const FIELD_CELLS = 3e6;

/** Connected land out of reach. */
export interface Gap {
  areaKm2: number;
  /** null if the area has no population. */
  people: number | null;
  /** A point in the gap, and the finest region there. */
  lon: number;
  lat: number;
  region: string | null;
  boundsDegrees: Bounds;
}

export interface TracedGap extends Gap {
  /** In degrees. */
  rings(): Ring[];
}

/** The gaps, largest first by land or by people. */
export function findGaps(
  network: Network,
  { sitesInReach = 1, by = 'area' }: { sitesInReach?: number; by?: 'area' | 'population' } = {},
): TracedGap[] {
  const { area } = network;
  const { population, plane } = area;
  const frame = frameOver(area.boundsKm, FIELD_CELLS);
  const field = reachField(network, frame, { beyondReach: false });
  const open = field.sitesInReach.map((count, at) =>
    Number(count < sitesInReach && field.classIndex[at]! >= 0),
  );
  const centreOf = (at: number) =>
    [frame.xKm(at % frame.width), frame.yKm(Math.floor(at / frame.width))] as const;

  const gaps: TracedGap[] = [];
  for (let seed = open.indexOf(1); seed >= 0; seed = open.indexOf(1, seed)) {
    const cells = flood(open, seed, frame.width);
    const box = boundsOf([cells.flatMap(centreOf)]);
    const half = frame.cellKm / 2;
    const [west, south, east, north] = [box[0] - half, box[1] - half, box[2] + half, box[3] + half];
    const offCentre = (at: number) =>
      Math.hypot(centreOf(at)[0] - (west + east) / 2, centreOf(at)[1] - (south + north) / 2);
    const [x, y] = centreOf(
      cells.reduce((best, at) => (offCentre(at) < offCentre(best) ? at : best)),
    );
    const [lon, lat] = plane.unproject(x, y);
    const regionAt = (level: 'state' | 'district') => area.regions(level).nameAt(x, y);
    gaps.push({
      areaKm2: cells.length * frame.cellKm ** 2,
      people: population
        ? frame.cellKm ** 2 *
          cells.reduce((total, at) => total + densityAt(population, ...centreOf(at)), 0)
        : null,
      lon,
      lat,
      region: regionAt('district') ?? regionAt('state') ?? null,
      boundsDegrees: boundsOf([
        plane.unprojectRing([west, south, east, south, east, north, west, north]),
      ]),
      rings: () => outline(cells, frame).map((ring) => plane.unprojectRing(ring)),
    });
  }
  return gaps.toSorted(
    (a, b) =>
      (by === 'population' ? (b.people ?? 0) - (a.people ?? 0) : 0) || b.areaKm2 - a.areaKm2,
  );
}

/** Takes the cells connected to `seed` out of `open`. The frame's rim is never land. */
function flood(open: Uint8Array, seed: number, width: number): number[] {
  const cells = [seed];
  open[seed] = 0;
  for (const at of cells) {
    for (const next of [at - 1, at + 1, at - width, at + width]) {
      if (open[next] !== 1) continue;
      open[next] = 0;
      cells.push(next);
    }
  }
  return cells;
}

function outline(cells: number[], frame: Frame): Ring[] {
  const [west, south, east, north] = boundsOf([
    cells.flatMap((at) => [at % frame.width, Math.floor(at / frame.width)]),
  ]);
  const [width, height] = [east - west + 1, north - south + 1];
  const mask = new Uint8Array(width * height);
  for (const at of cells)
    mask[(Math.floor(at / frame.width) - south) * width + (at % frame.width) - west] = 1;
  return traceContour(mask, [width, height], 0.5).map((ring) =>
    ring.map((value, i) => (i % 2 ? frame.yKm(value + south) : frame.xKm(value + west))),
  );
}
