import Flatbush from 'flatbush';
import type { FeatureCollection } from 'geojson';
import { boundsOf, type Bounds } from './bounds.ts';
import { ringsOf, type Polygonal } from './geojson.ts';
import type { Plane } from './plane.ts';
import { Shape, sharedAreasKm2 } from './shape.ts';

export type RegionCollection = FeatureCollection<Polygonal, { id: string; name: string }>;

export interface Region {
  id: string;
  name: string;
  shape: Shape;
  boundsDegrees: Bounds;
}

/** The regions of one level. */
export class Regions {
  readonly list: Region[];
  readonly #index: Flatbush | null;
  readonly #sharedKm2 = new Map<Shape, number[]>();

  constructor(collection: RegionCollection | undefined, plane: Plane) {
    this.list = (collection?.features ?? []).map(({ geometry, properties: { id, name } }) => {
      const rings = ringsOf(geometry);
      return {
        id,
        name,
        boundsDegrees: boundsOf(rings),
        shape: new Shape(rings.map((ring) => plane.projectRing(ring))),
      };
    });
    this.#index = this.list.length ? new Flatbush(this.list.length) : null;
    for (const { shape } of this.list) this.#index!.add(...shape.bounds);
    this.#index?.finish();
  }

  /** The position in `list` of the first region at the point, or -1. */
  indexAt(x: number, y: number): number {
    const hits = this.#index?.search(x, y, x, y, (index) => this.list[index]!.shape.contains(x, y));
    return hits?.length ? Math.min(...hits) : -1;
  }

  nameAt(x: number, y: number): string | undefined {
    return this.list[this.indexAt(x, y)]?.name;
  }

  /** How much of `land` lies in each region. */
  sharedKm2(land: Shape): number[] {
    const areas =
      this.#sharedKm2.get(land) ??
      sharedAreasKm2(
        land,
        this.list.map(({ shape }) => shape),
      );
    this.#sharedKm2.set(land, areas);
    return areas;
  }
}
