import Flatbush from 'flatbush';
import { boundsOf, type Ring } from '../bounds.ts';
import { ringContains } from '../ring.ts';
import type { Shape } from '../shape.ts';

interface Crossing {
  x: number;
  y: number;
  /** Index of the shape's edge, and the share of it up to here. */
  edge: number;
  share: number;
  /** Index of the cell's side, plus the share of it up to here. */
  aroundCell: number;
  entering: boolean;
  /** The next crossing along the shape's ring, and along the cell's outline. */
  nextOnRing?: Crossing;
  nextOnCell?: Crossing;
  visited?: true;
}

/**
 * Cuts many small cells out of one large shape, after Weiler and Atherton. It looks only at the
 * edges near each cell, where a general clipper would sweep the whole shape every time. Cell and
 * shape must not share a stretch of outline, which the lattices' irrational positions see to.
 */
export class CellClipper {
  readonly #shape: Shape;
  readonly #index: Flatbush | null;
  readonly #ringOfEdge: Uint32Array;
  readonly #firstEdge: number[] = [];

  constructor(shape: Shape) {
    const { edges, rings } = shape;
    this.#shape = shape;
    this.#index = edges.length ? new Flatbush(edges.length / 4) : null;
    for (let at = 0; at < edges.length; at += 4)
      this.#index!.add(...boundsOf([edges.subarray(at, at + 4)]));
    this.#index?.finish();

    this.#ringOfEdge = new Uint32Array(edges.length / 4);
    let first = 0;
    rings.forEach((ring, index) => {
      this.#firstEdge.push(first);
      this.#ringOfEdge.fill(index, first, (first += ring.length / 2));
    });
  }

  /** The rings of the part of `cell` that lies in the shape. */
  clip(cell: Ring): Ring[] {
    const near = this.#index?.search(...boundsOf([cell])) ?? [];
    const crossings: Crossing[] = [];
    for (const edge of near) this.#addCrossings(edge, cell, crossings);

    const rings = crossings.length
      ? this.#trace(cell, crossings)
      : this.#shape.contains(cell[0]!, cell[1]!)
        ? [cell]
        : [];
    // Islands and holes that lie wholly in the cell.
    for (const edge of near) {
      const index = this.#ringOfEdge[edge]!;
      if (
        edge !== this.#firstEdge[index] ||
        crossings.some((c) => this.#ringOfEdge[c.edge] === index)
      )
        continue;
      const ring = this.#shape.rings[index]!;
      if (ringContains(cell, ring[0]!, ring[1]!)) rings.push(ring);
    }
    return rings;
  }

  #addCrossings(edge: number, cell: Ring, crossings: Crossing[]): void {
    const { edges } = this.#shape;
    const ax = edges[4 * edge]!;
    const ay = edges[4 * edge + 1]!;
    const bx = edges[4 * edge + 2]!;
    const by = edges[4 * edge + 3]!;
    for (let i = 0; i < cell.length; i += 2) {
      const px = cell[i]!;
      const py = cell[i + 1]!;
      const qx = cell[(i + 2) % cell.length]!;
      const qy = cell[(i + 3) % cell.length]!;
      const leftA = (qx - px) * (ay - py) - (qy - py) * (ax - px);
      const leftB = (qx - px) * (by - py) - (qy - py) * (bx - px);
      if (leftA > 0 === leftB > 0) continue;
      const leftP = (bx - ax) * (py - ay) - (by - ay) * (px - ax);
      const leftQ = (bx - ax) * (qy - ay) - (by - ay) * (qx - ax);
      if (leftP > 0 === leftQ > 0) continue;
      const share = leftA / (leftA - leftB);
      const aroundCell = i / 2 + leftP / (leftP - leftQ);
      crossings.push({
        x: ax + share * (bx - ax),
        y: ay + share * (by - ay),
        edge,
        share,
        aroundCell,
        entering: leftB > 0,
      });
    }
  }

  #trace(cell: Ring, crossings: Crossing[]): Ring[] {
    this.#link(crossings);
    const rings: Ring[] = [];
    for (const start of crossings) {
      if (!start.entering || start.visited) continue;
      const ring: number[] = [];
      for (let entry = start; !entry.visited; entry = entry.nextOnRing!.nextOnCell!) {
        entry.visited = true;
        this.#followShape(entry, entry.nextOnRing!, ring);
        followCell(cell, entry.nextOnRing!, ring);
      }
      rings.push(ring);
    }
    return rings;
  }

  #link(crossings: Crossing[]): void {
    crossings.sort((a, b) => a.edge - b.edge || a.share - b.share);
    let firstOnRing = crossings[0]!;
    crossings.forEach((crossing, i) => {
      const next = crossings[i + 1];
      const sameRing = next && this.#ringOfEdge[next.edge] === this.#ringOfEdge[crossing.edge];
      crossing.nextOnRing = sameRing ? next : firstOnRing;
      if (next && !sameRing) firstOnRing = next;
    });
    crossings.sort((a, b) => a.aroundCell - b.aroundCell);
    crossings.forEach(
      (crossing, i) => (crossing.nextOnCell = crossings[(i + 1) % crossings.length]!),
    );
  }

  #followShape(entry: Crossing, exit: Crossing, out: number[]): void {
    const index = this.#ringOfEdge[entry.edge]!;
    const ring = this.#shape.rings[index]!;
    const first = this.#firstEdge[index]!;
    const wraps = exit.edge < entry.edge || (exit.edge === entry.edge && exit.share < entry.share);
    const last = exit.edge - first + (wraps ? ring.length / 2 : 0);
    out.push(entry.x, entry.y);
    appendCorners(ring, entry.edge - first + 1, last, out);
    out.push(exit.x, exit.y);
  }
}

function followCell(cell: Ring, exit: Crossing, out: number[]): void {
  const { aroundCell } = exit.nextOnCell!;
  const end = aroundCell < exit.aroundCell ? aroundCell + cell.length / 2 : aroundCell;
  appendCorners(cell, Math.floor(exit.aroundCell) + 1, Math.floor(end), out);
}

function appendCorners(ring: Ring, from: number, to: number, out: number[]): void {
  for (let corner = from; corner <= to; corner++) {
    const at = (2 * corner) % ring.length;
    out.push(ring[at]!, ring[at + 1]!);
  }
}
