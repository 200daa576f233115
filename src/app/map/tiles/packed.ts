// Cells and sites travel between threads as typed arrays. As GeoJSON, MapLibre would copy them back
// to the page object by object, which freezes it for large plans.
import type { Ring } from '../../../geo/bounds.ts';
import { toMercator } from '../mercator.ts';

export interface Packed {
  kind: 'points' | 'polygons';
  /** Web Mercator from 0 to 1, x and y in turn. */
  xy: Float64Array;
  /** Where each ring ends in `xy`, and each feature in `ringEnds`. A point is a ring of one. */
  ringEnds: Uint32Array;
  featureEnds: Uint32Array;
  /** -1 for none. */
  site: Int32Array;
  /** Position in `tags` of the feature's other properties. */
  tag: Uint8Array;
  tags: object[];
}

export interface Unpacked {
  /** In degrees; each outer ring before its holes. */
  rings: Ring[];
  site: number | null;
  tag: number;
}

export function pack(kind: Packed['kind'], features: Iterable<Unpacked>, tags: object[]): Packed {
  const xy: number[] = [];
  const ringEnds: number[] = [];
  const featureEnds: number[] = [];
  const sites: number[] = [];
  const tagged: number[] = [];
  for (const { rings, site, tag } of features) {
    for (const ring of rings) {
      for (let at = 0; at < ring.length; at += 2) {
        xy.push(0.5 + ring[at]! / 360, 0.5 - toMercator(ring[at + 1]!) / 360);
      }
      ringEnds.push(xy.length);
    }
    featureEnds.push(ringEnds.length);
    sites.push(site ?? -1);
    tagged.push(tag);
  }
  return {
    kind,
    tags,
    xy: new Float64Array(xy),
    ringEnds: new Uint32Array(ringEnds),
    featureEnds: new Uint32Array(featureEnds),
    site: new Int32Array(sites),
    tag: new Uint8Array(tagged),
  };
}

export function packSites(
  { lon, lat }: { lon: number[]; lat: number[] },
  off: number[] = [],
): Packed {
  const isOff = new Set(off);
  return pack(
    'points',
    lon.map((east, site) => ({ rings: [[east, lat[site]!]], site, tag: Number(isOff.has(site)) })),
    [{}, { off: true }],
  );
}
