import type { Point, Ring } from '../bounds.ts';
import type { Shape } from '../shape.ts';
import type { Tiling } from './tiling.ts';

const OFFSETS_PER_AXIS = 8;
// Irrational, so that no cell side falls on a border drawn in round numbers.
const PHASE: Point = [Math.SQRT2 - 1, Math.PI - 3];
// Corners in half columns and thirds of a row. As integers, neighbours compute identical points.
const CORNERS = [
  [0, -2],
  [1, -1],
  [1, 1],
  [0, 2],
  [-1, 1],
  [-1, -1],
] as const;

/** Hexagons with a corner to the north; odd rows are shifted by half a column. */
export class HexLattice {
  readonly cellAreaKm2: number;
  readonly #columnKm: number;
  readonly #rowKm: number;
  readonly #origin: Point;

  /** `offset` is in columns and rows. */
  constructor(cellAreaKm2: number, offset: Point) {
    this.cellAreaKm2 = cellAreaKm2;
    this.#columnKm = Math.sqrt((2 * cellAreaKm2) / Math.sqrt(3));
    this.#rowKm = cellAreaKm2 / this.#columnKm;
    this.#origin = [offset[0] * this.#columnKm, offset[1] * this.#rowKm];
  }

  #x = (column: number, row: number, halves = 0) =>
    this.#origin[0] + ((2 * column + (row & 1) + halves) * this.#columnKm) / 2;
  #y = (row: number, thirds = 0) => this.#origin[1] + ((3 * row + thirds) * this.#rowKm) / 3;
  #column = (x: number, row: number) => (x - this.#origin[0]) / this.#columnKm - (row & 1) / 2;
  #row = (y: number) => (y - this.#origin[1]) / this.#rowKm;

  /** Visits each run of centres inside the shape, north to south; `end` is exclusive. */
  #runs(shape: Shape, visit: (row: number, start: number, end: number) => void): void {
    for (
      let row = Math.floor(this.#row(shape.bounds[3]));
      row >= this.#row(shape.bounds[1]);
      row--
    ) {
      const spans = shape.spansAt(this.#y(row));
      for (let i = 0; i < spans.length; i += 2) {
        visit(
          row,
          Math.ceil(this.#column(spans[i]!, row)),
          Math.ceil(this.#column(spans[i + 1]!, row)),
        );
      }
    }
  }

  count(shape: Shape): number {
    let count = 0;
    this.#runs(shape, (_, start, end) => (count += end - start));
    return count;
  }

  tile(shape: Shape): Tiling {
    const centres = new Float64Array(2 * this.count(shape));
    let at = 0;
    this.#runs(shape, (row, start, end) => {
      for (let column = start; column < end; column++) {
        centres[at++] = this.#x(column, row);
        centres[at++] = this.#y(row);
      }
    });
    return {
      centres,
      cellAreaKm2: this.cellAreaKm2,
      outline: (site) => {
        const row = Math.round(this.#row(centres[2 * site + 1]!));
        return this.#outline(Math.round(this.#column(centres[2 * site]!, row)), row);
      },
      fringe: () => this.#fringe(shape),
    };
  }

  #outline(column: number, row: number): Ring {
    const ring: number[] = [];
    for (const [halves, thirds] of CORNERS)
      ring.push(this.#x(column, row, halves), this.#y(row, thirds));
    return ring;
  }

  /** Cells whose box meets the box of an edge, and whose centre is outside. */
  *#fringe(shape: Shape): Generator<Ring> {
    const { edges } = shape;
    const columnsByRow = new Map<number, Set<number>>();
    for (let at = 0; at < edges.length; at += 4) {
      const west = Math.min(edges[at]!, edges[at + 2]!);
      const east = Math.max(edges[at]!, edges[at + 2]!);
      const south = this.#row(Math.min(edges[at + 1]!, edges[at + 3]!)) - 2 / 3;
      const north = this.#row(Math.max(edges[at + 1]!, edges[at + 3]!)) + 2 / 3;
      for (let row = Math.ceil(south); row <= north; row++) {
        const columns = columnsByRow.get(row) ?? new Set();
        columnsByRow.set(row, columns);
        const last = this.#column(east, row) + 0.5;
        for (let column = Math.ceil(this.#column(west, row) - 0.5); column <= last; column++)
          columns.add(column);
      }
    }
    this.#runs(shape, (row, start, end) => {
      for (let column = start; column < end; column++) columnsByRow.get(row)?.delete(column);
    });
    for (const [row, columns] of columnsByRow)
      for (const column of columns) yield this.#outline(column, row);
  }
}

export interface OffsetStatistics {
  tried: number;
  mean: number;
  standardDeviation: number;
}

/**
 * Counts the sites at a fixed set of offsets and keeps the lattice nearest to `wantedSites`.
 * No cell is added or dropped, and the mean over all offsets is the real check on the formula.
 */
export function fitHexLattice(
  shape: Shape,
  cellAreaKm2: number,
  wantedSites: number,
): { tiling: Tiling; offsets: OffsetStatistics } {
  const trials = Array.from({ length: OFFSETS_PER_AXIS ** 2 }, (_, index) => {
    const column = (index % OFFSETS_PER_AXIS) + PHASE[0];
    const row = Math.floor(index / OFFSETS_PER_AXIS) + PHASE[1];
    const lattice = new HexLattice(cellAreaKm2, [
      column / OFFSETS_PER_AXIS,
      row / OFFSETS_PER_AXIS,
    ]);
    return { lattice, count: lattice.count(shape) };
  });
  const mean = trials.reduce((total, { count }) => total + count, 0) / trials.length;
  const variance =
    trials.reduce((total, { count }) => total + (count - mean) ** 2, 0) / trials.length;
  const nearest = trials.reduce((best, trial) =>
    Math.abs(trial.count - wantedSites) < Math.abs(best.count - wantedSites) ? trial : best,
  );
  return {
    tiling: nearest.lattice.tile(shape),
    offsets: { tried: trials.length, mean, standardDeviation: Math.sqrt(variance) },
  };
}
