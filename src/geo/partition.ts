import { boundsOf, type Ring } from './bounds.ts';
import { ringsOf, STEPS_PER_DEGREE, untangle, type Polygonal } from './geojson.ts';
import { subtract } from './overlay/overlay.ts';
import { Plane } from './plane.ts';
import { signedArea } from './ring.ts';

/** How well groups of polygons cover some land exactly once. */
export interface Partition {
  overlapKm2: number;
  /** Land of the boundary that no group covers or, without a boundary, land that the groups enclose. */
  gapKm2: number;
  /** Each group's rings in degrees; if `exclusive`, without what earlier groups cover. */
  parts(exclusive: boolean): Ring[][];
}

export function partition(groups: Polygonal[][], boundary?: Polygonal[]): Partition {
  const parts = groups.map((group) => untangle(group.flatMap(ringsOf)));
  const union = untangle(parts.flat());
  const plane = Plane.around(union.length ? boundsOf(union) : [0, 0, 0, 0]);
  const areaKm2 = (rings: Ring[]) =>
    rings.reduce((total, ring) => total + signedArea(plane.projectRing(ring)), 0);
  const whole = boundary?.flatMap(ringsOf) ?? union.filter((ring) => signedArea(ring) > 0);
  return {
    overlapKm2: areaKm2(parts.flat()) - areaKm2(union),
    gapKm2: areaKm2(subtract(whole, union, STEPS_PER_DEGREE)),
    parts: (exclusive) =>
      exclusive
        ? parts.map((rings, index) =>
            subtract(rings, parts.slice(0, index).flat(), STEPS_PER_DEGREE),
          )
        : parts,
  };
}
