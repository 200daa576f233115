// What the devices of each cell do to every other cell's receiver. Each device sends just enough to
// arrive at its server with the budget's sensitivity, so another cell hears it by the ratio of the two couplings.
import { fromDb } from '../../radio/decibels.ts';
import type { Radiator } from './links.ts';

export interface UplinkClass {
  /** The land that one sample stands for. */
  sampleKm2: number;
  /** The sensitivity over the thermal noise of the same blocks, as a ratio. */
  targetSnr: number;
}

/** By pair of cells: interference over noise at `victim`, times km², summed over the land that `source` serves. */
export interface UplinkTerms {
  source: Int32Array;
  victim: Int32Array;
  sumKm2: Float32Array;
}

// A pair that adds less than this share of the noise is not worth its memory.
const LEAST_RISE = 1e-5;

/** For each point, `addCell` for all that it hears and then `endPoint`. A slot is a cell's place in this block. */
export class UplinkSums {
  readonly #classes: UplinkClass[];
  readonly #firstSlot: number[] = [];
  readonly #cellOf: number[] = [];
  readonly #slotOf = new Map<number, number>();
  readonly #perFeedMw: number[] = [];
  /** By the server's slot: its land, and the sums by the victim's slot. */
  readonly #rows = new Map<number, { landKm2: number; sumsKm2: Float64Array }>();
  // The point in hand: the slots that it hears, and its coupling by slot.
  readonly #heardSlots: Int32Array;
  readonly #coupling: Float64Array;
  #heardCount = 0;

  constructor(radiators: Radiator[], classes: UplinkClass[]) {
    this.#classes = classes;
    for (const { tier, firstCell } of radiators) {
      this.#firstSlot.push(this.#cellOf.length);
      for (const { sector, feedDbm } of tier.beams) {
        this.#slotOf.set(firstCell + sector, this.#cellOf.length);
        this.#cellOf.push(firstCell + sector);
        this.#perFeedMw.push(fromDb(-feedDbm));
      }
    }
    this.#heardSlots = new Int32Array(this.#cellOf.length);
    this.#coupling = new Float64Array(this.#cellOf.length);
  }

  /** A path loses the same both ways, so the downlink's power gives the coupling. */
  addCell(radiator: number, beam: number, downlinkMw: number): void {
    const slot = this.#firstSlot[radiator]! + beam;
    this.#heardSlots[this.#heardCount++] = slot;
    this.#coupling[slot] = downlinkMw * this.#perFeedMw[slot]!;
  }

  /** `server` is -1 for a point out of reach, where no device sends. */
  endPoint(server: number, classIndex: number): void {
    const count = this.#heardCount;
    this.#heardCount = 0;
    if (server < 0) return;
    const own = this.#slotOf.get(server)!;
    if (!this.#rows.has(own))
      this.#rows.set(own, { landKm2: 0, sumsKm2: new Float64Array(this.#cellOf.length) });
    const row = this.#rows.get(own)!;
    const { sampleKm2, targetSnr } = this.#classes[classIndex]!;
    const sentKm2 = (sampleKm2 * targetSnr) / this.#coupling[own]!;
    row.landKm2 += sampleKm2;
    for (let at = 0; at < count; at++) {
      const slot = this.#heardSlots[at]!;
      row.sumsKm2[slot]! += sentKm2 * this.#coupling[slot]!;
    }
  }

  terms(): UplinkTerms {
    const [source, victim, sumKm2]: [number[], number[], number[]] = [[], [], []];
    for (const [own, { landKm2, sumsKm2 }] of this.#rows) {
      for (let slot = 0; slot < sumsKm2.length; slot++) {
        if (slot === own || sumsKm2[slot]! < LEAST_RISE * landKm2) continue;
        source.push(this.#cellOf[own]!);
        victim.push(this.#cellOf[slot]!);
        sumKm2.push(sumsKm2[slot]!);
      }
    }
    return {
      source: Int32Array.from(source),
      victim: Int32Array.from(victim),
      sumKm2: Float32Array.from(sumKm2),
    };
  }
}
