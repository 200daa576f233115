/** The largest value at a whole number from `low` to `high`, given that it rises and then falls. */
export function peakOf(low: number, high: number, valueAt: (at: number) => number): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (valueAt(middle) < valueAt(middle + 1)) low = middle + 1;
    else high = middle;
  }
  return valueAt(low);
}

/** The upper convex hull of points that arrive in order of distance. Slopes are in m/km. */
export class UpperHull {
  private readonly atKm: Float64Array;
  private readonly heightM: Float64Array;
  private last = -1;

  constructor(capacity: number) {
    this.atKm = new Float64Array(capacity);
    this.heightM = new Float64Array(capacity);
  }

  /** The vertices are a stack, from which a new point removes those that it leaves on or under the hull. */
  add(atKm: number, heightM: number): void {
    while (
      this.last > 0 &&
      this.slopeFrom(atKm, heightM, this.last) <= this.slopeFrom(atKm, heightM, this.last - 1)
    )
      this.last--;
    this.last++;
    this.atKm[this.last] = atKm;
    this.heightM[this.last] = heightM;
  }

  /** The steepest slope at which any point is seen, looking back from beyond them all. */
  steepestFrom(atKm: number, heightM: number): number {
    return peakOf(0, this.last, (vertex) => this.slopeFrom(atKm, heightM, vertex));
  }

  /** The greatest height of any point above a line through the origin. */
  highestAbove(slope: number): number {
    return peakOf(0, this.last, (vertex) => this.heightM[vertex]! - slope * this.atKm[vertex]!);
  }

  private slopeFrom(atKm: number, heightM: number, vertex: number): number {
    return (this.heightM[vertex]! - heightM) / (atKm - this.atKm[vertex]!);
  }
}
