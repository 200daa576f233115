import { expect, test } from 'vitest';
import { hilltops } from '../../../src/geo/ground/hilltops.ts';
import { heightAtM } from '../../../src/geo/ground/lookup.ts';
import { onGround } from '../../../src/index.ts';
import { footprintsOf, mastsIn } from '../../../src/network/footprints/of-network.ts';
import { reachTable } from '../../../src/network/footprints/reach-table.ts';
import { bestFew } from '../../../src/network/drill/best-few.ts';
import { classIndexAt } from '../../../src/network/sites.ts';
import { finish } from '../../../src/network/work/work.ts';
import { district, districtNetwork, randomPlaces } from '../../support/ground.ts';

const { area, ground } = district;
const places = randomPlaces(area, 1500, 1).map((place) => area.plane.project(...place));

test.each([
  ['over terrain', ground],
  ['on a flat earth', undefined],
])('the table %s holds the pairs that have the margin asked for', (_, under) => {
  const network = onGround(districtNetwork(), under);
  const masts = mastsIn(network);
  const points = {
    xKm: Float32Array.from(places, ([x]) => x),
    yKm: Float32Array.from(places, ([, y]) => y),
    classIndex: Int8Array.from(places, (place) => classIndexAt(network.scenario, area, ...place)),
  };
  const margins = places.map((_place, at) =>
    footprintsOf(network).marginsDb(masts, points.xKm[at], points.yKm[at], points.classIndex[at]),
  );
  const plain = finish(reachTable(network, masts, points));
  const strong = finish(
    reachTable(network, masts, points, { leastDb: new Float32Array(places.length).fill(6) }),
  );
  masts.forEach((_mast, row) => {
    const from = (leastDb) => [...places.keys()].filter((at) => margins[at][row] >= leastDb);
    expect(Array.from(plain.reached[row].toSorted())).toEqual(from(0));
    expect(Array.from(strong.reached[row].toSorted())).toEqual(from(6));
    expect(strong.marginDb[row][0]).toBeCloseTo(margins[strong.reached[row][0]][row], 3);
  });
});

test('hilltops stand high, on their land, and only where they are wanted', () => {
  const open = area.shape('open');
  const meanM = (list) =>
    list.reduce((sum, at) => sum + heightAtM(ground.heights, ...area.plane.unproject(...at)), 0) /
    list.length;
  const tops = hilltops(ground, area.plane, open, 3);
  expect(tops.length).toBeGreaterThan(open.areaKm2 / 9);
  expect(tops.length).toBeLessThan(open.areaKm2 / 4);
  expect(tops.filter((top) => open.contains(...top)).length).toBeGreaterThan(0.97 * tops.length);
  expect(meanM(tops)).toBeGreaterThan(meanM(places) + 30);
  const eastern = hilltops(ground, area.plane, open, 3, (x) => x > 0);
  expect(Math.min(...eastern.map(([x]) => x))).toBeGreaterThan(0);
});

test('the best few undo a greedy first choice, and leave out what adds nothing', () => {
  const rows = [[1, 2, 3, 4], [0, 1, 2], [3, 4, 5], [2]].map((row) => Int32Array.from(row));
  const weight = [1, 1, 1, 1, 1, 1.5];
  const best = [
    { row: 2, gain: 3.5 },
    { row: 1, gain: 3 },
  ];
  expect(bestFew(rows, weight, 2)).toEqual(best);
  expect(bestFew(rows, weight, 4)).toEqual(best);
});
