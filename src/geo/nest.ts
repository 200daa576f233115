import Flatbush from 'flatbush';
import { boundsOf, type Ring } from './bounds.ts';
import { ringContains, signedArea } from './ring.ts';
import { Shape } from './shape.ts';

/** An outer ring, then its holes. */
export type PlanarPolygon = Ring[];

// A longer ring may be asked about thousands of holes, and is worth an index.
const SHORT_RING = 400;

interface Outer {
  polygon: PlanarPolygon;
  area: number;
  shape?: Shape;
}

function surrounds(outer: Outer, x: number, y: number): boolean {
  const ring = outer.polygon[0]!;
  if (ring.length <= SHORT_RING) return ringContains(ring, x, y);
  return (outer.shape ??= new Shape([ring])).contains(x, y);
}

/** Groups rings into polygons: each hole goes to the smallest outer ring around it. */
export function nest(rings: Ring[]): PlanarPolygon[] {
  const outers: Outer[] = rings
    .map((ring) => ({ polygon: [ring], area: signedArea(ring) }))
    .filter(({ area }) => area > 0);
  if (outers.length > 0 && outers.length < rings.length) {
    const boxes = new Flatbush(outers.length);
    for (const { polygon } of outers) boxes.add(...boundsOf(polygon));
    boxes.finish();
    for (const hole of rings) {
      const holeArea = -signedArea(hole);
      if (holeArea <= 0) continue;
      // A corner may lie on the outer ring; the middle of a side cannot.
      const x = (hole[0]! + hole[2]!) / 2;
      const y = (hole[1]! + hole[3]!) / 2;
      boxes
        .search(x, y, x, y)
        .map((index) => outers[index]!)
        .toSorted((a, b) => a.area - b.area)
        .find((outer) => outer.area > holeArea && surrounds(outer, x, y))
        ?.polygon.push(hole);
    }
  }
  return outers.map(({ polygon }) => polygon);
}
