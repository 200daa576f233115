import type { Mast } from '../../footprints/ranges.ts';
import type { DiscBoard, Layer } from './disc-board.ts';

/** A disc on one layer: its rows, and the run of samples in each. */
class Footprint {
  firstRow = 0;
  endRow = 0;
  readonly runs: Int32Array;

  constructor({ samples }: Layer) {
    this.runs = new Int32Array(2 * samples.rows);
  }
}

/**
 * The search's inner loop: prices moving one site. Old and new disc mostly overlap, so only the
 * ends of each row's run are looked at. It leaves the board's `missing` stale.
 */
export class Mover {
  readonly #board: DiscBoard;
  #here: Footprint[];
  #there: Footprint[];
  /** Layer, start, end and ±1 for each run whose counts the tried move would change. */
  readonly #changes: Int32Array;
  #length = 0;

  constructor(board: DiscBoard) {
    this.#board = board;
    this.#here = board.layers.map((layer) => new Footprint(layer));
    this.#there = board.layers.map((layer) => new Footprint(layer));
    this.#changes = new Int32Array(
      8 * board.layers.reduce((rows, { samples }) => rows + samples.rows, 0),
    );
  }

  #trace({ xKm, yKm, rangesKm }: Mast, footprints: Footprint[]): void {
    const { layers } = this.#board;
    for (let index = 0; index < layers.length; index++) {
      const { samples } = layers[index]!;
      const footprint = footprints[index]!;
      footprint.firstRow = samples.rowFrom(yKm - rangesKm[index]!);
      footprint.endRow = samples.rowFrom(yKm + rangesKm[index]!);
      samples.discByRow(xKm, yKm, rangesKm[index]!, footprint.runs);
    }
  }

  pickUp(mast: Mast): void {
    this.#trace(mast, this.#here);
  }

  /** What the board would gain if the site that was picked up stood at `to`. */
  tryAt(to: Mast): number {
    this.#trace(to, this.#there);
    this.#length = 0;
    let gain = 0;
    for (let index = 0; index < this.#here.length; index++) {
      const old = this.#here[index]!;
      const next = this.#there[index]!;
      const endRow = Math.max(old.endRow, next.endRow);
      for (let row = Math.min(old.firstRow, next.firstRow); row < endRow; row++) {
        const inOld = row >= old.firstRow && row < old.endRow;
        const inNext = row >= next.firstRow && row < next.endRow;
        const a0 = inOld ? old.runs[2 * row]! : 0;
        const a1 = inOld ? old.runs[2 * row + 1]! : 0;
        const b0 = inNext ? next.runs[2 * row]! : 0;
        const b1 = inNext ? next.runs[2 * row + 1]! : 0;
        if (a0 < b0) gain -= this.#change(index, a0, Math.min(a1, b0), -1);
        else if (b0 < a0) gain += this.#change(index, b0, Math.min(b1, a0), 1);
        if (a1 > b1) gain -= this.#change(index, Math.max(a0, b1), a1, -1);
        else if (b1 > a1) gain += this.#change(index, Math.max(b0, a1), b1, 1);
      }
    }
    return gain;
  }

  /** Notes the run, and returns the worth of the samples that it would tip. */
  #change(index: number, start: number, end: number, by: number): number {
    const changes = this.#changes;
    changes[this.#length++] = index;
    changes[this.#length++] = start;
    changes[this.#length++] = end;
    changes[this.#length++] = by;

    const { layers, prices, needed } = this.#board;
    const { mass, region, count } = layers[index]!;
    const below = by > 0 ? needed : needed + 1;
    let worth = 0;
    for (let sample = start; sample < end; sample++) {
      if (count[sample]! < below)
        worth += mass[sample]! * (prices[index]! + prices[layers.length + region[sample]!]!);
    }
    return worth;
  }

  /** Makes the move that was tried last. */
  accept(): void {
    const changes = this.#changes;
    for (let at = 0; at < this.#length; at += 4) {
      const { count } = this.#board.layers[changes[at]!]!;
      const by = changes[at + 3]!;
      for (let sample = changes[at + 1]!, end = changes[at + 2]!; sample < end; sample++)
        count[sample]! += by;
    }
    [this.#here, this.#there] = [this.#there, this.#here];
  }
}
