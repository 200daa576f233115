// Cuts vector tiles. It is a worker of its own, so that panning never waits for a long job.
import { fromGeojsonVt, type Feature } from '@maplibre/vt-pbf';
import { expose, transfer } from 'comlink';
import { clipPolygon } from 'lineclip';
import { boundsOf, overlaps, type Bounds, type Point } from '../../../geo/bounds.ts';
import type { Packed } from './packed.ts';

const EXTENT = 8192;
// Keeps the edge that clipping makes out of sight.
const BUFFER = 256;
const WINDOW: Bounds = [-BUFFER, -BUFFER, EXTENT + BUFFER, EXTENT + BUFFER];

const slots = new Map<number, Packed>();

function cut(
  { kind, xy, ringEnds, featureEnds, site, tag, tags }: Packed,
  zoom: number,
  x: number,
  y: number,
): Feature[] {
  const scale = 2 ** zoom;
  const margin = kind === 'points' ? 0 : BUFFER / EXTENT;
  const tile: Bounds = [
    (x - margin) / scale,
    (y - margin) / scale,
    (x + 1 + margin) / scale,
    (y + 1 + margin) / scale,
  ];
  const features: Feature[] = [];
  for (let feature = 0, ring = 0; feature < featureEnds.length; ring = featureEnds[feature++]!) {
    const box = boundsOf([
      xy.subarray(ringEnds[ring - 1] ?? 0, ringEnds[featureEnds[feature]! - 1]),
    ]);
    if (!overlaps(box, tile)) continue;
    const whole = box[0] >= tile[0] && box[1] >= tile[1] && box[2] <= tile[2] && box[3] <= tile[3];
    const rings: Point[][] = [];
    for (; ring < featureEnds[feature]!; ring++) {
      const points: Point[] = [];
      for (let at = ringEnds[ring - 1] ?? 0; at < ringEnds[ring]!; at += 2) {
        points.push([(xy[at]! * scale - x) * EXTENT, (xy[at + 1]! * scale - y) * EXTENT]);
      }
      rings.push(
        (whole ? points : clipPolygon(points, WINDOW)).map(([px, py]) => [
          Math.floor(px),
          Math.floor(py),
        ]),
      );
    }
    const id = site[feature]! < 0 ? undefined : site[feature];
    const about = { id, tags: { ...tags[tag[feature]!], ...(id !== undefined && { site: id }) } };
    if (kind === 'points') {
      features.push({ ...about, type: 1, geometry: rings[0]! });
      continue;
    }
    const closed = rings
      .filter(({ length }) => length >= 3)
      .map((points) => [...points, points[0]!]);
    if (closed.length) features.push({ ...about, type: 3, geometry: closed });
  }
  return features;
}

const jobs = {
  fill: (slot: number, packed: Packed | undefined) =>
    void (packed ? slots.set(slot, packed) : slots.delete(slot)),

  tile(slot: number, zoom: number, x: number, y: number): ArrayBuffer {
    const packed = slots.get(slot);
    const { buffer } = fromGeojsonVt(
      { features: { features: packed ? cut(packed, zoom, x, y) : [] } },
      { version: 2, extent: EXTENT },
    ).slice();
    return transfer(buffer, [buffer]);
  },
};

export type TileJobs = typeof jobs;
expose(jobs);
