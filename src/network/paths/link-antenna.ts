// One path as a mast's sectors see it.
import type { Area } from '../../geo/area.ts';
import type { Point } from '../../geo/bounds.ts';
import { Plane } from '../../geo/plane.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { gainDbi } from '../../radio/antennas/gain.ts';
import { medianRadiusKm } from '../../radio/p1812/steps/climate.ts';
import { beamOf } from '../footprints/tiers.ts';
import type { Antennas } from '../sectors/antennas.ts';
import { mountedSectors } from '../sectors/resolve.ts';
import { compassDeg, type Sector } from '../sectors/sector.ts';
import { placeSites } from '../sites.ts';
import { bonusDb } from './beams.ts';
import { pathClass } from './setup.ts';
import { depressionDeg } from './sight.ts';

/** The sector that serves a path best, and the direction in which it sees the device. */
export interface LinkAntenna {
  azimuthDeg: number | null;
  bearingDeg: number;
  depressionDeg: number;
  gainDbi: number;
}

interface BareLink {
  distanceKm: number;
  classId: string;
  maxPathLossDb: number;
  marginDb: number;
  mastHeightM: number;
  deviceHeightM: number;
  profile: { heightM: number[] };
}

export interface SectoredMast {
  from: Point;
  to: Point;
  antennas: Antennas;
  sectors?: Sector[] | undefined;
  mastHeightM?: number | undefined;
}

/** `linkFrom` gives the bare path from a height. The sector's gain then replaces the budget's in the maximum path loss. */
export function throughBestSector<Link extends BareLink>(
  scenario: Scenario,
  area: Area,
  { from, to, antennas, sectors = [], mastHeightM }: SectoredMast,
  linkFrom: (heightM: number) => Link,
): Link & { antenna: LinkAntenna } {
  const site = {
    lon: [from[0]],
    lat: [from[1]],
    heightM: [mastHeightM ?? null],
    name: [''],
    sectors: [sectors],
  };
  const sites = placeSites(site, area, scenario);
  const bearingDeg = compassDeg((Math.atan2(...new Plane(from).project(...to)) * 180) / Math.PI);
  const links = mountedSectors({ scenario, area, sites, antennas }, 0).map((mounted, sector) => {
    const bare = linkFrom(mounted.heightM);
    const { heightM } = bare.profile;
    const dropM = heightM[0]! + bare.mastHeightM - heightM.at(-1)! - bare.deviceHeightM;
    const downDeg = depressionDeg(dropM, bare.distanceKm, medianRadiusKm(scenario.deltaN));
    const gainDb = gainDbi(mounted, bearingDeg, downDeg);
    const own = pathClass(
      scenario,
      scenario.classes.find(({ id }) => id === bare.classId)!,
      0,
    );
    const gainedDb = bonusDb(beamOf(mounted, sector), own, gainDb);
    return {
      ...bare,
      maxPathLossDb: bare.maxPathLossDb + gainedDb,
      marginDb: bare.marginDb + gainedDb,
      antenna: {
        azimuthDeg: mounted.azimuthDeg,
        bearingDeg,
        depressionDeg: downDeg,
        gainDbi: gainDb,
      },
    };
  });
  return links.reduce((best, other) => (other.marginDb > best.marginDb ? other : best));
}
