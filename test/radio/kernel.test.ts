import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KERNEL_MODULE, kernelStamp } from '../../scripts/compile-kernel.ts';
import { Kernel } from '../../src/radio/p1812/kernel/kernel.ts';
import { medianLoss } from '../../src/radio/p1812/median.ts';
import { sweepRadial } from '../../src/radio/p1812/sweep.ts';
import { randomRadial } from '../support/profiles.ts';

const TOLERANCE_DB = 0.02;
const SEEDS = Array.from({ length: 80 }, (_, seed) => seed);

/** A random profile as a surface of one row, with the mast on its first post. */
function kernelOn(seed, maxPoints) {
  const { radial, link } = randomRadial(seed, maxPoints);
  radial.heightM = radial.heightM.map((heightM) => Math.round(4 * heightM) / 4);
  const row = { width: radial.heightM.length, height: 1 };
  const kernel = new Kernel({
    posts: {
      ...row,
      values: Uint16Array.from(radial.heightM, (heightM) => 4 * (heightM + 1000)),
      unitM: 0.25,
      zeroM: -1000,
    },
    clutter: {
      ...row,
      values: Uint8Array.from(radial.clutterHeightM),
      unitM: 1,
      cellsPerColumn: 1,
      cellsPerRow: 1,
    },
  });
  kernel.setRadio({ ...link, stepKm: radial.stepKm, diffractionWeight: 1, slopeDbPerDecade: 0 });
  kernel.setMast([0, 1 / radial.stepKm, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], link.txHeightM);
  return { kernel, radial, link };
}

function traceAll({ kernel, radial, link }, limitDb) {
  const count = radial.distanceKm.length - 1;
  kernel.batch.eastKm.set(radial.distanceKm.slice(1));
  kernel.batch.northKm.fill(0);
  kernel.batch.deviceHeightM.fill(link.rxHeightM);
  kernel.batch.limitDb.set(Array.from({ length: count }, (_, at) => limitDb(at)));
  kernel.trace(count);
  return [...kernel.batch.lossDb.subarray(0, count)];
}

const worst = (found, expected) =>
  Math.max(...found.map((value, at) => Math.abs(value - expected[at])));

test('the compiled kernel is that of its sources: npm run generate', () => {
  expect(readFileSync(KERNEL_MODULE, 'utf8').split(/\r?\n/)[0]).toBe(kernelStamp());
});

test('paths agree with the plain median form', () => {
  for (const seed of SEEDS) {
    const setting = kernelOn(seed);
    const { radial, link } = setting;
    const expected = radial.distanceKm.slice(1).map((_, at) => {
      const [distanceKm, heightM, clutterHeightM] = [
        radial.distanceKm,
        radial.heightM,
        radial.clutterHeightM,
      ].map((values) => values.slice(0, at + 2));
      return medianLoss({ distanceKm, heightM, clutterHeightM }, link).lossDb;
    });
    expect(
      worst(
        traceAll(setting, () => Infinity),
        expected,
      ),
      `seed ${seed}`,
    ).toBeLessThan(TOLERANCE_DB);
  }
});

test('giving up early never loses a path within its limit, and spares most that are far over it', () => {
  let [spared, all] = [0, 0];
  for (const seed of SEEDS) {
    const setting = kernelOn(seed);
    const exact = traceAll(setting, () => Infinity);
    expect(
      traceAll(setting, (at) => exact[at]),
      `seed ${seed}`,
    ).toEqual(exact);
    spared += traceAll(setting, (at) => exact[at] - 15).filter(
      (lossDb) => lossDb === Infinity,
    ).length;
    all += exact.length;
  }
  expect(spared / all).toBeGreaterThan(0.5);
});

test('a sweep agrees with the plain one, also beyond one batch', () => {
  for (const seed of SEEDS) {
    const { kernel, radial, link } = kernelOn(seed, seed % 10 ? 300 : 1300);
    const width = radial.heightM.length - 1;
    const east = { perTurn: 4, first: 1, count: 2, fromKm: 0, toKm: (width + 0.1) * radial.stepKm };
    const chart = [radial.stepKm, radial.stepKm, 0, 0, 0, 0, -1e-9, 0, 0, 0, 0, 0];
    const found = [...kernel.sweep(east, link.rxHeightM, { chart, width, height: 1 })];
    expect(worst(found, sweepRadial(radial, link).slice(1)), `seed ${seed}`).toBeLessThan(
      TOLERANCE_DB,
    );
  }
});
