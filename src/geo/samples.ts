import type { MeasuredLand } from './land.ts';
import type { Random } from './random.ts';
import type { Shape } from './shape.ts';

// Each row is shifted by this share of the spacing, so that no direction lines up with the samples.
const GOLDEN_SHIFT = (Math.sqrt(5) - 1) / 2;

function popcount(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Evenly spread points on a shape, in randomly placed rows, numbered from the south-west. No point
 * is stored: one bit per position, with running counts, gives the numbers of the samples on any
 * stretch of a row in constant time. A disc is then one run of numbers per row.
 */
export class Samples {
  readonly spacingKm: number;
  readonly rows: number;
  readonly count: number;
  readonly #perKm: number;
  readonly #columns: number;
  readonly #southKm: number;
  readonly #rowWestKm: Float64Array;
  readonly #wordsPerRow: number;
  /** Pairs: 32 positions' bits, and the number of samples before them. */
  readonly #words: Int32Array;

  /** `band` limits the samples to a stretch from south to north. */
  constructor(
    shape: MeasuredLand,
    spacingKm: number,
    random: Random,
    band: [number, number] = [-Infinity, Infinity],
  ) {
    const [west, south, east, north] = shape.areaKm2 > 0 ? shape.bounds : [0, 0, 0, 0];
    const [from, to] = [Math.max(south, band[0]), Math.min(north, band[1])];
    this.spacingKm = spacingKm;
    this.#perKm = 1 / spacingKm;
    this.#southKm = from + random() * spacingKm;
    this.rows = Math.max(0, Math.ceil((to - this.#southKm) / spacingKm)) | 0;
    this.#columns = (Math.ceil((east - west) / spacingKm) + 1) | 0;
    this.#wordsPerRow = (this.#columns >> 5) + 1;
    const phase = random();
    this.#rowWestKm = Float64Array.from(
      { length: this.rows },
      (_, row) => west - ((phase + row * GOLDEN_SHIFT) % 1) * spacingKm,
    );
    this.#words = new Int32Array(2 * this.rows * this.#wordsPerRow);

    for (let row = 0; row < this.rows; row++) {
      const spans = shape.spansAt(this.yKm(row));
      for (let i = 0; i < spans.length; i += 2)
        this.#setBits(row, this.#column(row, spans[i]!), this.#column(row, spans[i + 1]!));
    }
    let count = 0;
    for (let at = 0; at < this.#words.length; at += 2) {
      this.#words[at + 1] = count;
      count += popcount(this.#words[at]!);
    }
    this.count = count;
  }

  #setBits(row: number, start: number, end: number): void {
    for (let column = start; column < end; column = (column | 31) + 1) {
      const length = Math.min(end, (column | 31) + 1) - column;
      this.#words[2 * (row * this.#wordsPerRow + (column >> 5))]! |=
        (-1 >>> (32 - length)) << (column & 31);
    }
  }

  #column(row: number, xKm: number): number {
    const position = (xKm - this.#rowWestKm[row]!) * this.#perKm;
    // Truncating keeps this in integers, which Math.ceil does not.
    return position < 0 ? 0 : position >= this.#columns ? this.#columns : (position | 0) + 1;
  }

  yKm(row: number): number {
    return this.#southKm + row * this.spacingKm;
  }

  /** The first row north of `yKm`, from 0 to `rows`. */
  rowFrom(yKm: number): number {
    const position = (yKm - this.#southKm) * this.#perKm;
    return position < 0 ? 0 : position >= this.rows ? this.rows : (position | 0) + 1;
  }

  /** The number of the row's first sample east of `xKm`. */
  numberFrom(row: number, xKm: number): number {
    const column = this.#column(row, xKm);
    const at = 2 * (row * this.#wordsPerRow + (column >> 5));
    return this.#words[at + 1]! + popcount(this.#words[at]! & ~(-1 << (column & 31)));
  }

  /** Writes start, end and row of each run of samples in the disc, and returns the length written. */
  discRuns(xKm: number, yKm: number, radiusKm: number, out: Int32Array): number {
    let length = 0;
    const end = this.rowFrom(yKm + radiusKm);
    for (let row = this.rowFrom(yKm - radiusKm); row < end; row++) {
      const dy = this.yKm(row) - yKm;
      const halfKm = Math.sqrt(Math.max(0, radiusKm * radiusKm - dy * dy));
      const first = this.numberFrom(row, xKm - halfKm);
      const last = this.numberFrom(row, xKm + halfKm);
      if (first === last) continue;
      out[length++] = first;
      out[length++] = last;
      out[length++] = row;
    }
    return length;
  }

  /** As `discRuns`, but writes start and end at twice the row's number, empty runs included. */
  discByRow(xKm: number, yKm: number, radiusKm: number, out: Int32Array): void {
    const end = this.rowFrom(yKm + radiusKm);
    for (let row = this.rowFrom(yKm - radiusKm); row < end; row++) {
      const dy = this.yKm(row) - yKm;
      const halfKm = Math.sqrt(Math.max(0, radiusKm * radiusKm - dy * dy));
      out[2 * row] = this.numberFrom(row, xKm - halfKm);
      out[2 * row + 1] = this.numberFrom(row, xKm + halfKm);
    }
  }

  positionOf(sample: number): [xKm: number, yKm: number] {
    let [low, high] = [0, this.#words.length / 2 - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#words[2 * middle + 1]! <= sample) low = middle;
      else high = middle - 1;
    }
    let bits = this.#words[2 * low]!;
    for (let skip = sample - this.#words[2 * low + 1]!; skip > 0; skip--) bits &= bits - 1;
    const row = Math.floor(low / this.#wordsPerRow);
    return [this.#xKm(row, low % this.#wordsPerRow, bits), this.yKm(row)];
  }

  /** Of the lowest of `bits`. */
  #xKm(row: number, word: number, bits: number): number {
    return this.#rowWestKm[row]! + (32 * word + 31 - Math.clz32(bits & -bits)) * this.spacingKm;
  }

  /** Room for the runs of any disc. */
  runBuffer(): Int32Array {
    return new Int32Array(3 * this.rows);
  }

  /** Visits each run of samples that lie in another shape too; `end` is exclusive. */
  runsIn(shape: Shape, visit: (start: number, end: number) => void): void {
    const end = this.rowFrom(shape.bounds[3]);
    for (let row = this.rowFrom(shape.bounds[1]); row < end; row++) {
      const spans = shape.spansAt(this.yKm(row));
      for (let i = 0; i < spans.length; i += 2)
        visit(this.numberFrom(row, spans[i]!), this.numberFrom(row, spans[i + 1]!));
    }
  }

  forEach(visit: (sample: number, xKm: number, yKm: number) => void): void {
    let sample = 0;
    for (let row = 0; row < this.rows; row++) {
      const yKm = this.yKm(row);
      for (let word = 0; word < this.#wordsPerRow; word++) {
        for (
          let bits = this.#words[2 * (row * this.#wordsPerRow + word)]!;
          bits !== 0;
          bits &= bits - 1
        ) {
          visit(sample++, this.#xKm(row, word, bits), yKm);
        }
      }
    }
  }
}

// Keeps the bitmap of a thinly scattered class under 25 MB.
const MAX_POSITIONS = 1e8;

/** The wanted spacing, or the finest that the shape's extent allows. */
export function affordableSpacingKm({ bounds, areaKm2 }: MeasuredLand, wantedKm: number): number {
  if (areaKm2 === 0) return 1;
  return Math.max(
    wantedKm,
    Math.sqrt(((bounds[2] - bounds[0]) * (bounds[3] - bounds[1])) / MAX_POSITIONS),
  );
}
