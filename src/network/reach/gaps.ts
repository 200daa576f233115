import { boundsOf, type Bounds, type Ring } from '../../geo/bounds.ts';
import { traceContour } from '../../geo/contour.ts';
import { densityAt } from '../../geo/population.ts';
import type { Frame } from '../../geo/raster.ts';
import { footprintsOf } from '../footprints/of-network.ts';
import { onGround, type Network } from '../network.ts';
import { finish, type Work } from '../work/work.ts';
import { fieldWork, frameOver } from './field.ts';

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
  /** Only over terrain: how much of it would be out of reach on a flat earth too. */
  flatAreaKm2?: number;
}

export interface TracedGap extends Gap {
  /** In degrees. */
  rings(): Ring[];
}

export interface GapOptions {
  sitesInReach?: number;
  by?: 'area' | 'population';
}

/** The gaps, largest first by land or by people. */
export function findGaps(network: Network, options?: GapOptions): TracedGap[] {
  return finish(gapsWork(network, options));
}

export function* gapsWork(
  network: Network,
  { sitesInReach = 1, by = 'area' }: GapOptions = {},
): Work<TracedGap[]> {
  const { area } = network;
  const { population, plane } = area;
  const footprints = footprintsOf(network);
  const frame = frameOver(footprints.boundsKm, FIELD_CELLS, footprints.finestCellKm);
  const field = yield* fieldWork(network, frame, { beyondReach: false, enough: sitesInReach });
  const flat =
    network.ground &&
    (yield* fieldWork(onGround(network, undefined), frame, {
      beyondReach: false,
      enough: sitesInReach,
    }));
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
      boundsDegrees: plane.unprojectBounds([west, south, east, north]),
      ...(flat && {
        flatAreaKm2:
          cells.filter((at) => flat.sitesInReach[at]! < sitesInReach).length * frame.cellKm ** 2,
      }),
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
