import * as turf from '@turf/turf';
import { expect, test } from 'vitest';
import { check, checkGrid, gridGeoJson, layGrid, preset, withValues } from '../../src/index.ts';
import { signedArea } from '../../src/geo/ring.ts';
import { mosaic } from '../../src/network/grid/cells.ts';
import { secondOpinion } from '../../src/network/grid/second-opinion.ts';
import { germany, text, town } from '../support/areas.ts';
import { expectWithin, trueAreaKm2 } from '../support/geometry.ts';

const area = await germany();
const onTurf = (changes = {}) => withValues(preset('spanish'), { lattice: 'turf', ...changes });
const grid = layGrid(onTurf(), area);
const { features } = JSON.parse(text(gridGeoJson(grid)));

test('the cells are Turf’s: equal in degrees, with the range as their side', () => {
  const urban = features.filter(({ properties }) => properties.morphology === 'urban');
  const boxes = urban.map((cell) => turf.bbox(cell));
  const widths = boxes.map(([west, , east]) => east - west);
  expect(Math.max(...widths) - Math.min(...widths)).toBeLessThan(3e-6);
  const [west, south, , north] = boxes[0];
  const { cellRangeKm } = grid.plan.classes[0];
  expectWithin(turf.distance([west, south], [west, north]), Math.sqrt(3) * cellRangeKm, 1e-3);
});

test('the area error is that of the exported cells, beside the equal-area count', () => {
  const equalArea = layGrid(preset('spanish'), area);
  grid.classes.forEach(({ id, turf: { areaError, equalAreaSites } }, index) => {
    const errors = features
      .filter(({ properties }) => properties.morphology === id)
      .map(({ geometry }) => trueAreaKm2(geometry) / grid.plan.classes[index].cellAreaKm2 - 1);
    expect(areaError.min).toBeCloseTo(Math.min(...errors), 3);
    expect(areaError.max).toBeCloseTo(Math.max(...errors), 3);
    expect(areaError.max).toBeGreaterThan(0.06);
    expect(equalAreaSites).toBe(equalArea.classes[index].laidSites);
  });
  expect(checkGrid(grid).ok).toBe(true);
});

test.each([[[10, 50]], [[-70, -52]], [[20, 0]], [[25, 70]]])(
  'Turf’s mosaic covers the land around %j',
  (centre) => {
    for (const extraMarginDb of [-15, -4, 0, 7]) {
      const laid = layGrid(onTurf({ extraMarginDb }), town(centre));
      const rings = [...mosaic(laid)].flatMap((piece) => piece.rings);
      const landKm2 = laid.classes.reduce((total, { mappedAreaKm2 }) => total + mappedAreaKm2, 0);
      expectWithin(
        rings.reduce((total, ring) => total + signedArea(ring), 0),
        landKm2,
        1e-6,
      );
      expect(secondOpinion(laid).filter(({ ok }) => !ok)).toEqual([]);
    }
  },
);

test('a box with too many cells is refused', () => {
  expect(() => layGrid(onTurf({ extraMarginDb: 25 }), area)).toThrow(/whole box/);
});

test.each(['hex', 'h3', 'turf'])(
  'Turf confirms the exported cells of the %s lattice',
  (lattice) => {
    const { ok, grids } = check(area, withValues(preset('spanish'), { lattice }));
    expect(ok).toBe(true);
    // Turf's sphere is a little too small for Germany.
    for (const { cell, mosaic: land } of grids[0].secondOpinion)
      for (const { turfKm2, expectedKm2 } of [cell, land])
        expect(turfKm2 / expectedKm2).toBeCloseTo(0.9963, 3);
  },
);

test('Turf notices cells of the wrong size', () => {
  const [planned, other] = [0, 0.3].map((extraMarginDb) =>
    layGrid(withValues(preset('spanish'), { extraMarginDb }), town()),
  );
  const verdicts = secondOpinion({ ...other, plan: planned.plan }).map(({ ok }) => ok);
  expect(verdicts).toContain(false);
});
