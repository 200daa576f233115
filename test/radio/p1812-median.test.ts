import { expect, test } from 'vitest';
import { plan, preset } from '../../src/index.ts';
import { p1812Loss } from '../../src/radio/p1812/full.ts';
import { medianLoss } from '../../src/radio/p1812/median.ts';
import { sweepRadial } from '../../src/radio/p1812/sweep.ts';
import { randomRadial } from '../support/profiles.ts';

const LINK = { frequencyMhz: 700, txHeightM: 35, rxHeightM: 1.5, deltaN: 38 };
const upTo = ({ distanceKm, heightM, clutterHeightM }, point) => ({
  distanceKm: distanceKm.slice(0, point + 1),
  heightM: heightM.slice(0, point + 1),
  clutterHeightM: clutterHeightM.slice(0, point + 1),
});
const bare = (heightM) => ({
  distanceKm: heightM.map((_, i) => i),
  heightM,
  clutterHeightM: heightM.map(() => 0),
});

test('the median form is the full model’s diffraction, and its result where nothing else carries', () => {
  let usable = 0;
  for (let seed = 0; seed < 500; seed++) {
    const { radial, link } = randomRadial(seed);
    const median = medianLoss(radial, link);
    const full = p1812Loss({ ...radial, ...link });
    expect(median.lossDb).toBeCloseTo(full.mechanisms.diffractionDb, 9);
    expect(median.clearsGround).toBe(!full.transHorizon);
    expect(median.lossDb).toBeGreaterThan(full.pathLossDb - 1e-6);
    const { troposcatterDb, ductingDb } = full.mechanisms;
    if (median.lossDb > Math.min(troposcatterDb - 15, ductingDb)) continue;
    expect(median.lossDb - full.pathLossDb).toBeLessThan(0.01);
    usable++;
  }
  expect(usable).toBeGreaterThan(100);
});

test('the sweep gives each point the loss of its own path', () => {
  const seen = { clear: 0, obstructed: 0, spherical: 0 };
  for (let seed = 0; seed < 200; seed++) {
    const { radial, link } = randomRadial(seed);
    const swept = sweepRadial(radial, link);
    const paths = radial.heightM.map((_, point) => medianLoss(upTo(radial, point), link));
    const errorsDb = paths.map((path, point) => Math.abs(path.lossDb - swept[point]));
    expect(Math.max(...errorsDb), `seed ${seed}`).toBeLessThan(1e-8);
    expect(swept.at(-1)).toBeCloseTo(p1812Loss({ ...radial, ...link }).mechanisms.diffractionDb, 8);
    for (const path of paths) {
      if (path.bullingtonActualDb > 0) seen[path.lineOfSight ? 'clear' : 'obstructed']++;
      if (path.sphericalDb > path.bullingtonSmoothDb) seen.spherical++;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(1000);
});

test('a path with no interior point is free space', () => {
  const loss = medianLoss(bare([0, 33.5]), LINK);
  expect(loss.lossDb).toBeCloseTo(92.4 + 20 * Math.log10(0.7), 9);
  expect(loss).toMatchObject({ lineOfSight: true, diffractionDb: 0, obstacle: undefined });
  expect(medianLoss(bare([0]), { ...LINK, txHeightM: 1.5 }).lossDb).toBeCloseTo(29.3, 1);
});

test('one ridge is both edge and obstacle; between two, the edge hangs in the air', () => {
  const one = medianLoss(bare([0, 0, 0, 120, 0, 0]), LINK);
  expect(one).toMatchObject({ lineOfSight: false, obstacle: { point: 3, heightM: 120 } });
  expect(one.edge.distanceKm).toBeCloseTo(3, 9);
  expect(one.edge.heightM).toBeCloseTo(120, 9);

  const two = medianLoss(bare([0, 110, 0, 110, 0]), { ...LINK, txHeightM: 10, rxHeightM: 10 });
  expect(two.edge.distanceKm).toBeCloseTo(2, 9);
  expect(two.edge.heightM).toBeCloseTo(210, 0);
});

test('clutter can block a ray that clears the ground', () => {
  const profile = { ...bare([0, 0, 0, 0, 0]), clutterHeightM: [0, 0, 0, 15, 0] };
  expect(medianLoss(profile, LINK)).toMatchObject({ lineOfSight: false, clearsGround: true });
});

test.each([
  [0, 15, 7.2],
  [1, 10, 2.8],
  [2, 0, 1.6],
])(
  'on level land, class %i with %i m of clutter loses %f dB less than by Hata',
  (at, clutterM, lessDb) => {
    const scenario = preset('spanish');
    const { cellRangeKm, maxPathLossDb } = plan(scenario).classes[at];
    const steps = Math.round(10 * cellRangeKm);
    const distanceKm = Array.from({ length: steps + 1 }, (_, step) => (cellRangeKm * step) / steps);
    const { lossDb } = medianLoss(
      {
        distanceKm,
        heightM: distanceKm.map(() => 0),
        clutterHeightM: distanceKm.map(() => clutterM),
      },
      { ...LINK, txHeightM: scenario.classes[at].mastHeightM },
    );
    expect(maxPathLossDb - lossDb).toBeCloseTo(lessDb, 1);
  },
);
