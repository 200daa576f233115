import Flatbush from 'flatbush';
import { expect } from 'vitest';

const polygonsOf = ({ type, coordinates }) => (type === 'Polygon' ? [coordinates] : coordinates);
const side = (a, b, p) => Math.sign((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]));
const shoelace = (ring) =>
  ring
    .slice(1)
    .reduce(
      (sum, [x, y], i) =>
        sum +
        (ring[i][0] - ring[0][0]) * (y - ring[0][1]) -
        (x - ring[0][0]) * (ring[i][1] - ring[0][1]),
      0,
    ) / 2;

/** Closed rings, RFC 7946 winding, no repeated corner, and no two edges that cross. */
export function expectValid(geometry) {
  const faults = [];
  const edges = [];
  for (const rings of polygonsOf(geometry)) {
    rings.forEach((ring, index) => {
      if (String(ring[0]) !== String(ring.at(-1))) faults.push(`open at ${ring[0]}`);
      if (shoelace(ring) > 0 !== (index === 0)) faults.push(`wound wrongly at ${ring[0]}`);
      if (new Set(ring.map(String)).size !== ring.length - 1)
        faults.push(`touches itself near ${ring[0]}`);
      ring.slice(1).forEach((point, i) => edges.push([ring[i], point]));
    });
  }
  const boxOf = ([a, b]) => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[0], b[0]),
    Math.max(a[1], b[1]),
  ];
  const index = new Flatbush(edges.length);
  for (const edge of edges) index.add(...boxOf(edge));
  index.finish();
  for (const [a, b] of edges) {
    const crosses = (other) =>
      side(a, b, edges[other][0]) * side(a, b, edges[other][1]) < 0 &&
      side(...edges[other], a) * side(...edges[other], b) < 0;
    if (index.search(...boxOf([a, b])).some(crosses)) faults.push(`crosses itself near ${a}`);
  }
  expect(faults).toEqual([]);
}

/** On the WGS 84 ellipsoid, through a cylindrical equal-area map: nothing in common with the product's plane. */
export function trueAreaKm2(geometry) {
  const [a, e] = [6378.137, 0.0818191908426];
  const northing = (lat) => {
    const sin = Math.sin((lat * Math.PI) / 180);
    return (a / 2) * (1 - e * e) * (sin / (1 - (e * sin) ** 2) + Math.atanh(e * sin) / e);
  };
  return polygonsOf(geometry)
    .flat()
    .reduce(
      (sum, ring) =>
        sum + shoelace(ring.map(([lon, lat]) => [(a * lon * Math.PI) / 180, northing(lat)])),
      0,
    );
}

export function expectWithin(value, expected, share) {
  expect(Math.abs(value / expected - 1), `${value} against ${expected}`).toBeLessThan(share);
}
