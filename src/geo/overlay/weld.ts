// Joins rings along the edges that they share exactly, in linear time. Coordinates are whole numbers.
import type { Ring } from '../bounds.ts';

const NONE = -1;

export const vertexCount = (rings: Ring[]) =>
  rings.reduce((total, ring) => total + ring.length / 2, 0);

/** Numbers distinct points, in a hash table with open addressing. */
class Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
  count = 0;
  readonly #slots: Int32Array;

  constructor(capacity: number) {
    this.x = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity + 1))).fill(NONE);
  }

  idOf(x: number, y: number): number {
    const mask = this.#slots.length - 1;
    const hash = Math.imul(Math.imul(x, 0x9e3779b1) ^ y, 0x85ebca6b);
    let slot = (hash ^ (hash >>> 15)) & mask;
    for (; this.#slots[slot] !== NONE; slot = (slot + 1) & mask) {
      const id = this.#slots[slot]!;
      if (this.x[id] === x && this.y[id] === y) return id;
    }
    this.x[this.count] = x;
    this.y[this.count] = y;
    return (this.#slots[slot] = this.count++);
  }
}

/** Directed edges, of which two opposite ones cancel. As many leave each point as arrive there. */
class Edges {
  readonly #points: Points;
  /** The edges that leave a point form a list: `first` by point, `next` and `end` by edge. */
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #end: Int32Array;
  #count = 0;

  constructor(capacity: number) {
    this.#points = new Points(capacity);
    this.#first = new Int32Array(capacity).fill(NONE);
    this.#next = new Int32Array(capacity);
    this.#end = new Int32Array(capacity);
  }

  addRing(ring: Ring): void {
    if (ring.length === 0) return;
    let from = this.#points.idOf(ring.at(-2)!, ring.at(-1)!);
    for (let i = 0; i < ring.length; i += 2) {
      const to = this.#points.idOf(ring[i]!, ring[i + 1]!);
      if (from !== to && !this.#remove(to, from)) {
        this.#end[this.#count] = to;
        this.#next[this.#count] = this.#first[from]!;
        this.#first[from] = this.#count++;
      }
      from = to;
    }
  }

  /** Uses the edges up. */
  takeRings(): Ring[] {
    const { x, y, count } = this.#points;
    const rings: Ring[] = [];
    for (let start = 0; start < count; start++) {
      while (this.#first[start] !== NONE) {
        const ring: number[] = [];
        let [from, to] = [start, this.#end[this.#first[start]!]!];
        for (; ; [from, to] = [to, this.#leftmost(from, to)]) {
          ring.push(x[from]!, y[from]!);
          this.#remove(from, to);
          if (to === start) break;
        }
        // A copy has no spare room, which matters with many small rings.
        rings.push(ring.slice());
      }
    }
    return rings;
  }

  #remove(from: number, to: number): boolean {
    let before = NONE;
    for (let edge = this.#first[from]!; edge !== NONE; edge = this.#next[edge]!) {
      if (this.#end[edge] === to) {
        if (before === NONE) this.#first[from] = this.#next[edge]!;
        else this.#next[before] = this.#next[edge]!;
        return true;
      }
      before = edge;
    }
    return false;
  }

  /** Where to go on from `at`. The inside is on the left, so turning left keeps to one piece of it. */
  #leftmost(from: number, at: number): number {
    const first = this.#first[at]!;
    if (this.#next[first] === NONE) return this.#end[first]!;
    const { x, y } = this.#points;
    const [inX, inY] = [x[at]! - x[from]!, y[at]! - y[from]!];
    let [best, bestTurn] = [NONE, -Infinity];
    for (let edge = first; edge !== NONE; edge = this.#next[edge]!) {
      const to = this.#end[edge]!;
      const [outX, outY] = [x[to]! - x[at]!, y[to]! - y[at]!];
      const turn = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
      if (turn > bestTurn) [best, bestTurn] = [to, turn];
    }
    return best;
  }
}

/** Rings that wind around every point as often as the given ones, without the edges that run both ways. */
export function weld(rings: Ring[]): Ring[] {
  const edges = new Edges(vertexCount(rings));
  for (const ring of rings) edges.addRing(ring);
  return edges.takeRings();
}
