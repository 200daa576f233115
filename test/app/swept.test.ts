import { expect, test } from 'vitest';
import { SWEPT } from '../../src/app/steps/plan/analysis/swept.ts';
import { isChoice } from '../../src/plan/parameters/definition.ts';
import { PARAMETER_KEYS, PARAMETERS } from '../../src/plan/parameters/index.ts';
import { preset } from '../../src/plan/presets.ts';
import { sweep } from '../../src/plan/sensitivity.ts';

test('the sweep leaves out what cannot move the plan, and nothing that can', () => {
  const leftOut = PARAMETER_KEYS.filter(
    (key) => !isChoice(PARAMETERS[key]) && !SWEPT.includes(key),
  );
  expect(leftOut).toEqual(expect.arrayContaining(['maxRangeKm', 'clutterHeightM', 'tiltDeg']));
  const moves = (key) =>
    sweep(preset('german'), key, { steps: 3 }).points.some(
      ({ totalSites }) => (totalSites ?? 4695) !== 4695,
    );
  expect(leftOut.filter(moves)).toEqual([]);
});
