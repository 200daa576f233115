// Reach as a picture: margin, best server and number of sites for each cell of a frame.
import Flatbush from 'flatbush';
import type { Bounds } from '../../geo/bounds.ts';
import { Frame } from '../../geo/raster.ts';
import { lossDb, MIN_RANGE_KM } from '../../radio/propagation.ts';
import type { Network } from '../network.ts';
import { Ranges } from './ranges.ts';

// Margins are read from a table over distance, except close to the mast, where the curve is too steep.
const TABLE_STEPS = 128;
const EXACT_STEPS = 8;
// Out of reach, the best server is taken to be one of the few nearest sites.
const NEAREST_TRIED = 3;

export interface ReachField {
  frame: Frame;
  /** -1 off the planned land. */
  classIndex: Int8Array;
  /** Maximum path loss minus that to the best server; -Infinity without one. */
  marginDb: Float32Array;
  /** Position in the list of sites, or -1. */
  server: Int32Array;
  /** Up to 255. */
  sitesInReach: Uint8Array;
}

/** A frame of about `cells` cells. */
export function frameOver(bounds: Bounds, cells: number): Frame {
  return new Frame(
    bounds,
    Math.sqrt(((bounds[2] - bounds[0]) * (bounds[3] - bounds[1])) / cells),
    1,
  );
}

/** With `beyondReach`, land that is out of reach gets its negative margin and best server too. */
export function reachField(
  network: Network,
  frame: Frame,
  { beyondReach = true } = {},
): ReachField {
  const { scenario, area, sites } = network;
  const ranges = new Ranges(scenario, area);
  const field = {
    frame,
    classIndex: new Int8Array(frame.size).fill(-1),
    marginDb: new Float32Array(frame.size).fill(-Infinity),
    server: new Int32Array(frame.size).fill(-1),
    sitesInReach: new Uint8Array(frame.size),
  };
  scenario.classes.forEach(({ id }, index) =>
    frame.runs(area.shape(id), (start, end) => field.classIndex.fill(index, start, end)),
  );

  const margins = new Map<number, ClassMargin[]>();
  const marginsOf = (site: number) => {
    const heightM = ranges.heightM(sites, site);
    if (!margins.has(heightM))
      margins.set(
        heightM,
        ranges.cells.map((_, index) => classMargin(ranges, index, heightM)),
      );
    return margins.get(heightM)!;
  };
  for (let site = 0; site < sites.lon.length; site++) {
    marginsOf(site).forEach((margin, index) =>
      stamp(
        field,
        site,
        frame.column(sites.xKm[site]!),
        frame.row(sites.yKm[site]!),
        index,
        margin,
      ),
    );
  }
  if (beyondReach && sites.lon.length) fillBeyondReach(field, network, marginsOf);
  return field;
}

interface ClassMargin {
  rangeKm: number;
  atDb(distanceKm: number): number;
  /** From the mast to the range, in equal steps. */
  tableDb: Float32Array;
}

function classMargin(ranges: Ranges, classIndex: number, heightM: number): ClassMargin {
  const propagation = ranges.propagation(classIndex, heightM);
  const { maxPathLossDb } = ranges.cells[classIndex]!.budget;
  const rangeKm = ranges.km(heightM)[classIndex]!;
  const atDb = (distanceKm: number) =>
    maxPathLossDb - lossDb(propagation, Math.max(MIN_RANGE_KM, distanceKm));
  const tableDb = Float32Array.from({ length: TABLE_STEPS + 2 }, (_, step) =>
    Math.max(0, atDb((rangeKm * step) / TABLE_STEPS)),
  );
  return { rangeKm, atDb, tableDb };
}

function stamp(
  field: ReachField,
  site: number,
  column: number,
  row: number,
  wantedClass: number,
  { rangeKm, tableDb, atDb }: ClassMargin,
): void {
  const { frame, classIndex, marginDb, server, sitesInReach } = field;
  const radius = rangeKm / frame.cellKm;
  const lastRow = Math.min(frame.height - 1, row + radius);
  for (let r = Math.max(0, Math.ceil(row - radius)); r <= lastRow; r++) {
    const dy2 = (r - row) * (r - row);
    const half = Math.sqrt(radius * radius - dy2);
    const lastColumn = Math.min(frame.width - 1, Math.floor(column + half));
    for (let c = Math.max(0, Math.ceil(column - half)); c <= lastColumn; c++) {
      const at = r * frame.width + c;
      if (classIndex[at] !== wantedClass) continue;
      if (sitesInReach[at]! < 255) sitesInReach[at]!++;
      const step = (Math.sqrt((c - column) * (c - column) + dy2) * TABLE_STEPS) / radius;
      const below = step | 0;
      const margin =
        below < EXACT_STEPS
          ? atDb((step * rangeKm) / TABLE_STEPS)
          : tableDb[below]! + (step - below) * (tableDb[below + 1]! - tableDb[below]!);
      if (margin > marginDb[at]!) {
        marginDb[at] = margin;
        server[at] = site;
      }
    }
  }
}

function fillBeyondReach(
  { frame, classIndex, marginDb, server }: ReachField,
  { sites }: Network,
  marginsOf: (site: number) => ClassMargin[],
): void {
  const index = new Flatbush(sites.lon.length, 8);
  sites.xKm.forEach((x, site) => index.add(x || 0, Number.isNaN(x) ? 1e6 : sites.yKm[site]!));
  index.finish();
  for (let at = 0; at < frame.size; at++) {
    if (classIndex[at]! < 0 || server[at]! >= 0) continue;
    const [x, y] = [frame.xKm(at % frame.width), frame.yKm(Math.floor(at / frame.width))];
    const nearest = index.neighbors(x, y, NEAREST_TRIED);
    for (const site of nearest) {
      // A mast of the same height further away cannot do better.
      if (site !== nearest[0] && marginsOf(site) === marginsOf(nearest[0]!)) continue;
      const margin = marginsOf(site)[classIndex[at]!]!.atDb(
        Math.hypot(sites.xKm[site]! - x, sites.yKm[site]! - y),
      );
      if (margin > marginDb[at]!) [marginDb[at], server[at]] = [margin, site];
    }
  }
}
