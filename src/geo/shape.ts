import { boundsOf, type Bounds, type Ring } from './bounds.ts';
import { lengthOf, sharedSpans } from './land.ts';
import { signedArea } from './ring.ts';

const EDGES_PER_BAND = 4;
const MAX_BANDS = 4096;

/**
 * Land in the plane, indexed for the question that lattices and samples ask: which stretches of
 * this horizontal line are inside? Its rings must not cross each other.
 */
export class Shape {
  readonly rings: Ring[];
  readonly bounds: Bounds;
  readonly areaKm2: number;
  /** x0, y0, x1, y1 per edge, ring after ring. */
  readonly edges: Float64Array;
  readonly #bandsPerKm: number;
  /** For each horizontal band, the offsets in `edges` of those that reach into it. */
  readonly #bands: number[][];

  constructor(rings: Ring[]) {
    this.rings = rings;
    this.bounds = boundsOf(rings);
    this.areaKm2 = rings.reduce((total, ring) => total + signedArea(ring), 0);
    this.edges = edgesOf(rings);

    const bandCount = Math.min(MAX_BANDS, Math.ceil(this.edges.length / 4 / EDGES_PER_BAND));
    this.#bandsPerKm = bandCount / (this.bounds[3] - this.bounds[1] || 1);
    this.#bands = Array.from({ length: bandCount + 1 }, () => []);
    const offsets = Array.from({ length: this.edges.length / 4 }, (_, edge) => 4 * edge);
    for (const at of offsets.toSorted((a, b) => this.edges[a]! - this.edges[b]!)) {
      const from = this.#bandOf(this.edges[at + 1]!);
      const to = this.#bandOf(this.edges[at + 3]!);
      for (let band = Math.min(from, to); band <= Math.max(from, to); band++)
        this.#bands[band]!.push(at);
    }
  }

  #bandOf(y: number): number {
    return Math.floor((y - this.bounds[1]) * this.#bandsPerKm);
  }

  /** Where edge `at` crosses the line at `y`, or NaN. */
  #crossing(at: number, y: number): number {
    const { edges } = this;
    const y0 = edges[at + 1]!;
    const y1 = edges[at + 3]!;
    return y0 > y === y1 > y
      ? NaN
      : edges[at]! + ((y - y0) / (y1 - y0)) * (edges[at + 2]! - edges[at]!);
  }

  /** Start and end of each stretch inside the shape, from west to east. */
  spansAt(y: number): number[] {
    const crossings: number[] = [];
    for (const at of this.#bands[this.#bandOf(y)] ?? []) {
      const x = this.#crossing(at, y);
      if (Number.isNaN(x)) continue;
      // Bands are in order from the west, so each insertion moves almost nothing.
      let to = crossings.length;
      for (; to > 0 && crossings[to - 1]! > x; to--) crossings[to] = crossings[to - 1]!;
      crossings[to] = x;
    }
    return crossings;
  }

  contains(x: number, y: number): boolean {
    let inside = false;
    for (const at of this.#bands[this.#bandOf(y)] ?? []) {
      if (this.#crossing(at, y) <= x) inside = !inside;
    }
    return inside;
  }
}

function edgesOf(rings: Ring[]): Float64Array {
  const edges = new Float64Array(2 * rings.reduce((total, ring) => total + ring.length, 0));
  let at = 0;
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      edges[at++] = ring[i]!;
      edges[at++] = ring[i + 1]!;
      edges[at++] = ring[(i + 2) % ring.length]!;
      edges[at++] = ring[(i + 3) % ring.length]!;
    }
  }
  return edges;
}

const SHARED_AREA_ROWS = 4096;

/** The area that each of `shapes` has in common with `land`, integrated along horizontal lines. */
export function sharedAreasKm2(land: Shape, shapes: Shape[]): number[] {
  if (land.areaKm2 === 0) return shapes.map(() => 0);
  const southKm = land.bounds[1];
  const rowKm = (land.bounds[3] - southKm) / SHARED_AREA_ROWS;
  const yKm = (row: number) => southKm + (row + 0.5) * rowKm;
  const landSpans = Array.from({ length: SHARED_AREA_ROWS }, (_, row) => land.spansAt(yKm(row)));
  return shapes.map((shape) => {
    let lengthKm = 0;
    const first = Math.max(0, Math.floor((shape.bounds[1] - southKm) / rowKm));
    for (let row = first; row < SHARED_AREA_ROWS && yKm(row) <= shape.bounds[3]; row++) {
      lengthKm += lengthOf(sharedSpans(shape.spansAt(yKm(row)), landSpans[row]!));
    }
    return lengthKm * rowKm;
  });
}
