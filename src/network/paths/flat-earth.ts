// The classes' own models, tabulated over distance, so that a flat earth answers as fast as the kernel.
import type { PathBatch } from '../../radio/p1812/kernel/kernel.ts';
import { lossDb, MIN_RANGE_KM, type Propagation } from '../../radio/propagation.ts';

/** What stands in for the ground: each class's model. */
export interface FlatEarth {
  models: Propagation[];
}

const CAPACITY = 512;
// The table runs over the root of the distance, to 256 km. It is within 0.01 dB of the models.
const STEPS_PER_ROOT_KM = 128;
const STEPS = 16 * STEPS_PER_ROOT_KM;
/** Up to 250 m, the curves bend too sharply to be interpolated. */
const EXACT_STEPS = 64;
const MAX_KEPT_HEIGHTS = 2000;

/** One class's loss from one height. Entries are NaN until they are first needed. */
class LossCurve {
  readonly #model: Propagation;
  readonly #tableDb = new Float32Array(STEPS + 1).fill(NaN);

  constructor(model: Propagation) {
    this.#model = model;
  }

  atDb(distanceKm: number): number {
    const position = Math.sqrt(distanceKm) * STEPS_PER_ROOT_KM;
    if (!(position >= EXACT_STEPS && position < STEPS))
      return lossDb(this.#model, Math.max(MIN_RANGE_KM, distanceKm));
    const below = position | 0;
    const belowDb = this.#entryDb(below);
    return belowDb + (position - below) * (this.#entryDb(below + 1) - belowDb);
  }

  #entryDb(step: number): number {
    if (Number.isNaN(this.#tableDb[step]))
      this.#tableDb[step] = lossDb(this.#model, (step / STEPS_PER_ROOT_KM) ** 2);
    return this.#tableDb[step]!;
  }
}

export class FlatLosses {
  readonly batch: PathBatch & { classIndex: Int8Array } = {
    capacity: CAPACITY,
    eastKm: new Float32Array(CAPACITY),
    northKm: new Float32Array(CAPACITY),
    classIndex: new Int8Array(CAPACITY),
    deviceHeightM: new Float32Array(CAPACITY),
    limitDb: new Float32Array(CAPACITY),
    lossDb: new Float32Array(CAPACITY),
  };
  readonly #models: Propagation[];
  readonly #curves = new Map<number, LossCurve[]>();

  constructor({ models }: FlatEarth) {
    this.#models = models;
  }

  trace(heightM: number, count: number): void {
    const curves = this.#curvesFrom(heightM);
    const { eastKm, northKm, classIndex, lossDb: lossesDb } = this.batch;
    for (let at = 0; at < count; at++) {
      const distanceKm = Math.sqrt(eastKm[at]! * eastKm[at]! + northKm[at]! * northKm[at]!);
      lossesDb[at] = curves[classIndex[at]!]!.atDb(distanceKm);
    }
  }

  #curvesFrom(baseHeightM: number): LossCurve[] {
    if (!this.#curves.has(baseHeightM)) {
      if (this.#curves.size >= MAX_KEPT_HEIGHTS) this.#curves.clear();
      const curves = this.#models.map((model) => new LossCurve({ ...model, baseHeightM }));
      this.#curves.set(baseHeightM, curves);
    }
    return this.#curves.get(baseHeightM)!;
  }
}
