import { describe, expect, test } from 'vitest';
import {
  Area,
  gainDbi,
  mount,
  networkOf,
  preset,
  readPattern,
  withAntennas,
  withValues,
} from '../../src/index.ts';
import { parametricPattern } from '../../src/network/sectors/antennas.ts';
import { mountedSectors } from '../../src/network/sectors/resolve.ts';
import { antennaWarnings } from '../../src/network/sectors/warnings.ts';
import { patternFigures } from '../../src/radio/antennas/figures.ts';
import { msi } from '../support/antennas.ts';
import { bytes, sitesAt, townData } from '../support/areas.ts';

const scenario = withValues(preset('german'), { antennaGainDbi: 14, cableLossDb: 2, sectors: 3 });
const parametric = parametricPattern(withValues(scenario, { tiltDeg: 6 }), scenario.classes[0]);
const { pattern: panel } = readPattern(bytes(msi()));

describe('gain', () => {
  test.each([
    [0, 6, 0],
    [35, 6, 3],
    [-35, 11, 6],
    [70, 1, 15],
    [0, 60, 20],
    [70, 60, 25],
    [180, 6, 25],
  ])('of TR 36.814 at %d° off and %d° down is %d dB below the peak', (offDeg, downDeg, lossDb) => {
    expect(gainDbi(mount(parametric, 350), 350 + offDeg, downDeg)).toBeCloseTo(14 - lossDb, 9);
  });

  test('of a table runs clockwise and downwards, and is interpolated across 0°', () => {
    const at = (bearingDeg, downDeg) => 17.15 - gainDbi(mount(panel, 90), bearingDeg, downDeg);
    expect(at(120.5, 4)).toBeCloseTo(3.05, 9);
    expect(at(89.5, 4)).toBeCloseTo(0.1, 9);
    expect(at(90, -0.5)).toBeCloseTo(4.5, 9);
    // The back is attenuated once, and the sum is limited.
    expect(at(270, 4)).toBeCloseTo(18, 9);
    expect(at(270, 40)).toBeCloseTo(20, 9);
  });

  test('under mechanical tilt is lowered in front, raised behind, and the same at the sides', () => {
    const [upright, leaning] = [mount(panel, 0), mount(panel, 0, 5)];
    expect(gainDbi(leaning, 0, 9)).toBeCloseTo(gainDbi(upright, 0, 4), 9);
    expect(gainDbi(leaning, 180, -1)).toBeCloseTo(gainDbi(upright, 180, 4), 9);
    expect(gainDbi(leaning, 90, 2)).toBeCloseTo(gainDbi(upright, 90, 2), 9);
  });

  test('under a tilt of 10° is within 0.5 dB of the exact rotation, down to 10° below the horizon', () => {
    const [sin, cos] = [Math.sin, Math.cos].map((of) => (deg) => of((deg * Math.PI) / 180));
    const pattern = { ...parametric, tiltDeg: 0 };
    for (let off = -60; off <= 60; off += 5)
      for (let down = -2; down <= 10; down++) {
        const ahead = cos(down) * cos(off) * cos(10) + sin(down) * sin(10);
        const below = sin(down) * cos(10) - cos(down) * cos(off) * sin(10);
        const turned = [Math.atan2(cos(down) * sin(off), ahead), Math.asin(below)];
        const exact = gainDbi(mount(pattern, 0), ...turned.map((rad) => (rad * 180) / Math.PI));
        expect(Math.abs(gainDbi(mount(pattern, 0, 10), off, down) - exact)).toBeLessThan(0.5);
      }
  });

  test('figures come from the cuts', () => {
    expect(patternFigures(parametric)).toEqual({
      horizontalWidthDeg: expect.closeTo(70),
      verticalWidthDeg: expect.closeTo(10),
      tiltDeg: 6,
      frontToBackDb: 25,
    });
    expect(patternFigures(panel)).toMatchObject({
      horizontalWidthDeg: expect.closeTo(45),
      tiltDeg: 4,
    });
  });
});

describe('a site', () => {
  const area = new Area(townData());
  const networkWith = (sectors, antennas, values = {}) =>
    withAntennas(
      networkOf(withValues(scenario, values), area, { ...sitesAt([10, 50]), sectors: [sectors] }),
      antennas,
    );
  const mounted = (...args) => mountedSectors(networkWith(...args), 0);

  test('without sectors has the scenario’s, and a single one radiates all round', () => {
    const azimuths = (values) => mounted([], { all: '3gpp' }, values).map((one) => one.azimuthDeg);
    expect(azimuths({ firstAzimuthDeg: 300 })).toEqual([300, 60, 180]);
    expect(azimuths({ sectors: 1 })).toEqual([null]);
    const spread = mounted([{ azimuthDeg: null, isSpread: true, powerDbm: 40 }], { all: '3gpp' });
    expect(spread.map(({ azimuthDeg, feedDbm }) => [azimuthDeg, feedDbm])).toEqual([
      [0, 38],
      [120, 38],
      [240, 38],
    ]);
  });

  test('has the budget’s gain in every direction until an antenna is chosen', () => {
    const [sector] = mounted([{ azimuthDeg: 0, mechanicalTiltDeg: 9 }], undefined);
    expect(gainDbi(sector, 180, 30)).toBe(14);
  });

  test('counts neither the gain nor the electrical tilt twice', () => {
    const [sector] = mounted([{ azimuthDeg: 0, electricalTiltDeg: 4, eirpDbm: 60 }], {
      all: panel,
    });
    expect(sector.feedDbm + gainDbi(sector, 0, 4)).toBeCloseTo(60, 9);
    const tilts = [{}, { electricalTiltDeg: 2 }, { mechanicalTiltDeg: 3 }];
    const sectors = tilts.map((tilt) => ({ azimuthDeg: 0, ...tilt }));
    const all = mounted(sectors, { all: '3gpp' }, { tiltDeg: 8 });
    expect([8, 2, 3].map((downDeg, index) => gainDbi(all[index], 0, downDeg))).toEqual([
      14, 14, 14,
    ]);
  });

  test('finds its patterns by file or by name, and refuses a missing or doubtful one', () => {
    const named = [
      { ...panel, name: '80010664', file: 'a_02t.msi', gainDbi: 1 },
      { ...panel, name: 'Twin', file: 'twin_02.msi', gainDbi: 2 },
      { ...panel, name: 'Twin', file: 'twin_04.msi', gainDbi: 3 },
    ];
    const peak = (antenna) => mounted([{ azimuthDeg: 0, antenna }], { named })[0].pattern.gainDbi;
    expect(['K80010664', 'TWIN-02', 'twin_04.msi', '3GPP', undefined].map(peak)).toEqual([
      1, 2, 3, 14, 14,
    ]);
    expect(() => peak('Twin')).toThrow(/twin_02.msi, twin_04.msi/);
    expect(() => peak('Other')).toThrow(/no pattern file: "Other"/);
  });

  test('is warned of a pattern for another band or tilt', () => {
    const said = (electricalTiltDeg, frequencyMhz) =>
      antennaWarnings(
        networkWith([{ azimuthDeg: 0, electricalTiltDeg }], { all: panel }, { frequencyMhz }),
      )
        .map(({ message }) => message)
        .join();
    expect(said(4, 700)).toBe('');
    expect(said(8, 1800)).toMatch(/for 740 MHz.*electrical tilt/);
  });
});
