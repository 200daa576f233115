// Discs as a picture.
import Flatbush from 'flatbush';
import type { Frame } from '../../../geo/raster.ts';
import { lossDb, MIN_RANGE_KM } from '../../../radio/propagation.ts';
import type { ReachField } from '../footprints.ts';
import type { Mast, Ranges } from '../ranges.ts';

// Margins are read from a table over distance, except close to the mast, where the curve is too steep.
const TABLE_STEPS = 128;
const EXACT_STEPS = 8;
// Out of reach, the best server is taken to be one of the few nearest sites.
const NEAREST_TRIED = 3;

/** Fills in a field that has only its classes so far. */
export function stampDiscs(
  field: ReachField<Frame>,
  masts: Mast[],
  ranges: Ranges,
  beyondReach: boolean,
): void {
  const { frame } = field;
  const margins = new Map<number, ClassMargin[]>();
  const marginsOf = (site: number) => {
    const { heightM } = masts[site]!;
    if (!margins.has(heightM))
      margins.set(
        heightM,
        ranges.cells.map((_, index) => classMargin(ranges, index, heightM)),
      );
    return margins.get(heightM)!;
  };
  masts.forEach(({ xKm, yKm }, site) =>
    marginsOf(site).forEach((margin, index) =>
      stamp(field, site, frame.column(xKm), frame.row(yKm), index, margin),
    ),
  );
  if (beyondReach && masts.length) fillBeyondReach(field, masts, marginsOf);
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
  field: ReachField<Frame>,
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
  { frame, classIndex, marginDb, server }: ReachField<Frame>,
  masts: Mast[],
  marginsOf: (site: number) => ClassMargin[],
): void {
  const index = new Flatbush(masts.length, 8);
  for (const { xKm, yKm } of masts) index.add(xKm || 0, Number.isNaN(xKm) ? 1e6 : yKm);
  index.finish();
  for (let at = 0; at < frame.size; at++) {
    if (classIndex[at]! < 0 || server[at]! >= 0) continue;
    const [x, y] = [frame.xKm(at % frame.width), frame.yKm(Math.floor(at / frame.width))];
    const nearest = index.neighbors(x, y, NEAREST_TRIED);
    for (const site of nearest) {
      // A mast of the same height further away cannot do better.
      if (site !== nearest[0] && marginsOf(site) === marginsOf(nearest[0]!)) continue;
      const margin = marginsOf(site)[classIndex[at]!]!.atDb(
        Math.hypot(masts[site]!.xKm - x, masts[site]!.yKm - y),
      );
      if (margin > marginDb[at]!) [marginDb[at], server[at]] = [margin, site];
    }
  }
}
