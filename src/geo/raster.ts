import type { Bounds, Point } from './bounds.ts';
import type { Land } from './land.ts';

/** Square cells over the plane, stored row by row from the south-west corner. */
export class Frame {
  readonly westKm: number;
  readonly southKm: number;
  readonly cellKm: number;
  readonly width: number;
  readonly height: number;

  constructor([west, south, east, north]: Bounds, cellKm: number, padCells = 0) {
    this.cellKm = cellKm;
    this.westKm = (Math.floor(west / cellKm) - padCells) * cellKm;
    this.southKm = (Math.floor(south / cellKm) - padCells) * cellKm;
    this.width = Math.floor((east - this.westKm) / cellKm) + 1 + padCells;
    this.height = Math.floor((north - this.southKm) / cellKm) + 1 + padCells;
  }

  get size(): number {
    return this.width * this.height;
  }

  xKm(column: number): number {
    return this.westKm + (column + 0.5) * this.cellKm;
  }

  yKm(row: number): number {
    return this.southKm + (row + 0.5) * this.cellKm;
  }

  /** Fractional: whole numbers are cell centres. */
  column(xKm: number): number {
    return (xKm - this.westKm) / this.cellKm - 0.5;
  }

  row(yKm: number): number {
    return (yKm - this.southKm) / this.cellKm - 0.5;
  }

  toKm(column: number, row: number): Point {
    return [this.xKm(column), this.yKm(row)];
  }

  toCell(xKm: number, yKm: number): Point {
    return [this.column(xKm), this.row(yKm)];
  }

  /** -1 outside the frame. */
  indexAt(xKm: number, yKm: number): number {
    const column = Math.round(this.column(xKm));
    const row = Math.round(this.row(yKm));
    return column >= 0 && column < this.width && row >= 0 && row < this.height
      ? row * this.width + column
      : -1;
  }

  /** Visits each run of cells whose centres lie in the shape; `end` is exclusive. */
  runs(shape: Land, visit: (start: number, end: number) => void): void {
    const clamp = (x: number) => Math.min(this.width, Math.max(0, Math.ceil(this.column(x))));
    const last = Math.min(this.height - 1, this.row(shape.bounds[3]));
    for (let row = Math.max(0, Math.ceil(this.row(shape.bounds[1]))); row <= last; row++) {
      const spans = shape.spansAt(this.yKm(row));
      for (let i = 0; i < spans.length; i += 2) {
        visit(row * this.width + clamp(spans[i]!), row * this.width + clamp(spans[i + 1]!));
      }
    }
  }

  /** 1 where the cell's centre lies in one of the shapes. */
  mask(shapes: Iterable<Land>): Uint8Array {
    const mask = new Uint8Array(this.size);
    for (const shape of shapes) this.runs(shape, (start, end) => mask.fill(1, start, end));
    return mask;
  }
}

/** Gaussian smoothing, one axis after the other. Beyond the frame lies zero. */
export function smooth(frame: Frame, values: ArrayLike<number>, sigmaKm: number): Float32Array {
  const sigma = sigmaKm / frame.cellKm;
  const radius = Math.ceil(3 * sigma);
  const kernel = Float64Array.from({ length: 2 * radius + 1 }, (_, i) =>
    Math.exp(-0.5 * ((i - radius) / sigma) ** 2),
  );
  const total = kernel.reduce((a, b) => a + b);

  // Writes its result transposed, so that the second pass also runs along rows.
  function pass(source: ArrayLike<number>, width: number, height: number): Float32Array {
    const target = new Float32Array(width * height);
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        let sum = 0;
        const last = Math.min(width - 1, column + radius);
        for (let from = Math.max(0, column - radius); from <= last; from++) {
          sum += source[row * width + from]! * kernel[from - column + radius]!;
        }
        target[column * height + row] = sum / total;
      }
    }
    return target;
  }
  return pass(pass(values, frame.width, frame.height), frame.height, frame.width);
}
