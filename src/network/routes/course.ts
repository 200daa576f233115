import { bearing } from '@turf/bearing';
import { destination } from '@turf/destination';
import { distance } from '@turf/distance';
import type { Point } from '../../geo/bounds.ts';

/** A line measured along great circles. Turf's own `along` would measure it anew for every point. */
export class Course {
  readonly lengthKm: number;
  readonly #line: Point[];
  /** From the start to each corner. */
  readonly #cornersKm: Float64Array;

  constructor(line: Point[]) {
    this.#line = line;
    this.#cornersKm = new Float64Array(line.length);
    for (let at = 1; at < line.length; at++)
      this.#cornersKm[at] = this.#cornersKm[at - 1]! + distance(line[at - 1]!, line[at]!);
    this.lengthKm = this.#cornersKm.at(-1)!;
  }

  /** The corner at which the leg that holds `km` starts. */
  #legAt(km: number): number {
    let [low, high] = [0, this.#line.length - 2];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#cornersKm[middle]! <= km) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  pointAt(km: number): Point {
    const leg = this.#legAt(km);
    const [from, to] = [this.#line[leg]!, this.#line[leg + 1]!];
    const { geometry } = destination(from, km - this.#cornersKm[leg]!, bearing(from, to));
    return geometry.coordinates as Point;
  }

  slice(fromKm: number, toKm: number): Point[] {
    const corners = this.#line.slice(this.#legAt(fromKm) + 1, this.#legAt(toKm) + 1);
    return [this.pointAt(fromKm), ...corners, this.pointAt(toKm)];
  }
}
