import { describe, expect, it } from 'vitest';
import { readSites, signal, tuneAntennas, writeSites } from '../../src/index.ts';
import { withSites } from '../../src/network/network.ts';
import { tuneWork } from '../../src/network/signal/tune/tune.ts';
import { Crew } from '../../src/network/work/crew.ts';
import { signedDeg } from '../../src/radio/antennas/pattern.ts';
import { district } from '../support/ground.ts';
import {
  CENTRE,
  districtSites,
  gain3gpp,
  PLAIN_LAW,
  sectored,
  sitesAt,
} from '../support/signal.ts';

const cut = (lossDb) => Array.from({ length: 360 }, (_, angleDeg) => lossDb(signedDeg(angleDeg)));
const PANEL = {
  kind: 'tabulated',
  name: 'panel',
  gainDbi: 16,
  horizontalDb: cut((offDeg) => 16 - gain3gpp(offDeg, 0)),
  verticalDb: cut((downDeg) => 16 - gain3gpp(0, downDeg, 8)),
};
const crowded = () =>
  sectored(
    sitesAt(
      [CENTRE],
      [0, 70, 290].map((azimuthDeg) => ({ azimuthDeg })),
    ),
    { changes: { ...PLAIN_LAW, maxRangeKm: 5 } },
  );

describe('tuning', { timeout: 60_000 }, () => {
  it('spreads three crowded sectors evenly, the same way for the same seed', async () => {
    const tuning = tuneAntennas(crowded(), { seed: 3 });
    const azimuthsDeg = tuning.sites.sectors[0].map(({ azimuthDeg }) => azimuthDeg);
    azimuthsDeg.forEach((own, at) =>
      expect(Math.abs(Math.abs(signedDeg(own - azimuthsDeg.at(at - 1))) - 120)).toBeLessThanOrEqual(
        15,
      ),
    );
    expect(await new Crew().run(tuneWork(crowded(), { seed: 3 }))).toEqual(tuning);
  });

  it('gains over terrain within its limits and loses no reach, on other samples too', () => {
    const network = sectored(districtSites(), { ground: district.ground });
    const { before, after, changes, sites } = tuneAntennas(network, {
      maxTurnDeg: 30,
      maxTiltDeg: 6,
    });
    expect(after.sinrDb.area.p5).toBeGreaterThan(before.sinrDb.area.p5 + 0.3);
    expect(after.areaKm2).toBeGreaterThanOrEqual(before.areaKm2);
    expect(after.people).toBeGreaterThanOrEqual(before.people);
    for (const change of changes) {
      expect(
        Math.abs(signedDeg(change.after.azimuthDeg - change.before.azimuthDeg)),
      ).toBeLessThanOrEqual(30);
      expect(change.after.tiltDeg).toBeLessThanOrEqual(6);
      expect(sites.sectors[change.site][change.sector]).toEqual({
        azimuthDeg: change.after.azimuthDeg,
        electricalTiltDeg: change.after.tiltDeg,
      });
    }
    expect(
      Math.abs(signal(withSites(network, sites)).sinrDb.area.p5 - after.sinrDb.area.p5),
    ).toBeLessThan(0.15);
  });

  it('leans a panel whose table holds its electrical tilt', () => {
    const network = sectored(districtSites(), { antenna: PANEL });
    const { changes, sites } = tuneAntennas(network, { maxTurnDeg: 0 });
    expect(changes.length).toBeGreaterThan(0);
    for (const { site, sector, before, after } of changes) {
      expect(before).toEqual({ azimuthDeg: after.azimuthDeg, tiltDeg: 8 });
      expect(sites.sectors[site][sector].mechanicalTiltDeg).toBe(after.tiltDeg - 8);
    }
  });

  it('changes nothing where nothing can be won', () => {
    for (const places of [[CENTRE], []]) {
      const tuning = tuneAntennas(sectored(sitesAt(places)), { maxTiltDeg: 0 });
      expect(tuning).toMatchObject({
        changes: [],
        after: tuning.before,
        warnings: [{ code: 'target-unmet' }],
      });
    }
  });

  it('can be stopped in the search, and needs an antenna', async () => {
    const stop = new AbortController();
    const onProgress = ({ template }, share) =>
      template.startsWith('Tuning') && share > 0 && stop.abort();
    await expect(
      new Crew().run(tuneWork(crowded()), { signal: stop.signal, onProgress }),
    ).rejects.toThrow(/abort/i);
    expect(() => tuneAntennas(sectored(district.sites, { antenna: null }))).toThrow(
      /needs an antenna/,
    );
  });
});

it('reads an exported list back when every row has as many bars', async () => {
  const text = [...writeSites(sectored(districtSites()), 'csv')].join('');
  const { sites } = await readSites(new TextEncoder().encode(text));
  expect(sites.sectors).toEqual(districtSites().sectors);
});
