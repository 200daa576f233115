// The part of a picture that one mast can reach, and the radials that cover it.
import { boundsOf, type Point } from '../../../geo/bounds.ts';
import type { Cells } from '../../../geo/cells.ts';
import { MAX_FAN_POINTS, MAX_ROW_CELLS, type Fan } from '../../../radio/p1812/kernel/kernel.ts';
import { chartAt, fitChart } from '../../paths/chart.ts';
import type { Patch, PathMast, PathSetup } from '../../paths/paths.ts';

/** Radials end this many cells apart. Most cells are served from much nearer, where they lie closer. */
const RIM_SPACING_CELLS = 2;
const EDGE_PROBES = 16;
// Covers what lies between the probes.
const SLACK = 0.02;

export interface MastWindow {
  firstColumn: number;
  firstRow: number;
  patch: Patch;
  fan: Fan;
  mastCell: Point;
}

/** undefined if no cell is in range. */
export function windowOf(
  mast: PathMast,
  cells: Cells,
  { rangeKm, radio }: PathSetup,
): MastWindow | undefined {
  const reachKm = (1 + SLACK) * rangeKm;
  const rim = Array.from({ length: EDGE_PROBES }, (_, probe) => {
    const bearing = (2 * Math.PI * probe) / EDGE_PROBES;
    return cells.toCell(
      mast.xKm + reachKm * Math.sin(bearing),
      mast.yKm + reachKm * Math.cos(bearing),
    );
  });
  const box = boundsOf([rim.flat()]);
  const [firstColumn, firstRow] = [Math.max(0, Math.ceil(box[0])), Math.max(0, Math.ceil(box[1]))];
  const width = Math.min(cells.width, Math.ceil(box[2])) - firstColumn;
  const height = Math.min(cells.height, Math.ceil(box[3])) - firstRow;
  if (!(width > 0 && height > 0)) return undefined;

  const fromMast = (column: number, row: number): Point => {
    const [xKm, yKm] = cells.toKm(firstColumn + column, firstRow + row);
    return [xKm - mast.xKm, yKm - mast.yKm];
  };
  const chart = fitChart(fromMast, [width / 2, height / 2], 0.4 * Math.max(width, height));
  const patch = { chart, width, height };
  const [column, row] = cells.toCell(mast.xKm, mast.yKm);
  const mastCell: Point = [column - firstColumn, row - firstRow];
  const spacingKm = RIM_SPACING_CELLS * Math.max(cells.cellKm, radio.stepKm / 2);
  const fan = fanOver(patch, mastCell, rangeKm, Math.ceil((2 * Math.PI * rangeKm) / spacingKm));
  return fan.fromKm < fan.toKm ? { firstColumn, firstRow, patch, fan, mastCell } : undefined;
}

function fanOver(
  { chart, width, height }: Patch,
  mastCell: Point,
  rangeKm: number,
  perTurn: number,
): Fan {
  const corners = [0, 1, 2, 3].map((corner) =>
    chartAt(chart, corner % 2 ? width : -1, corner > 1 ? height : -1),
  );
  const toKm = Math.min(
    rangeKm,
    (1 + SLACK) * Math.max(...corners.map((place) => Math.hypot(...place))),
  );
  const nearest = chartAt(
    chart,
    Math.max(-1, Math.min(width, mastCell[0])),
    Math.max(-1, Math.min(height, mastCell[1])),
  );
  const fromKm = Math.hypot(...nearest) - SLACK * rangeKm;
  if (fromKm <= 0) return { perTurn, first: 0, count: perTurn + 1, fromKm: 0, toKm };

  // From outside, the window fills less than half a turn around the bearing of its nearest point.
  const turnsTo = ([eastKm, northKm]: Point) => Math.atan2(eastKm, northKm) / (2 * Math.PI);
  const middle = turnsTo(nearest);
  const offsets = corners
    .map((place) => turnsTo(place) - middle)
    .map((turns) => turns - Math.round(turns));
  const first = Math.floor((middle + Math.min(...offsets) - SLACK / 2) * perTurn);
  const last = Math.ceil((middle + Math.max(...offsets) + SLACK / 2) * perTurn);
  return { perTurn, first, count: last - first + 1, fromKm, toKm };
}

/** The points on its radials; Infinity if the kernel has no room for them. */
export function fanPoints({ fan, patch }: MastWindow, stepKm: number): number {
  const points = (fan.count + 1) * (fan.toKm / stepKm + 10);
  return points > MAX_FAN_POINTS || patch.width > MAX_ROW_CELLS ? Infinity : points;
}
