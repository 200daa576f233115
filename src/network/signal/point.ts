// The signal at one place, cell by cell.
import type { Point } from '../../geo/bounds.ts';
import { Plane } from '../../geo/plane.ts';
import { gainDbi } from '../../radio/antennas/gain.ts';
import type { Warning } from '../../text/problems.ts';
import { northDegAt } from '../footprints/tiers.ts';
import type { Network } from '../network.ts';
import { assertGroundAt } from '../paths/link.ts';
import { openPaths } from '../paths/paths.ts';
import { blankPoints } from '../paths/serve.ts';
import { classIndexAt, largestClassIndex } from '../sites.ts';
import { airOf, type Air, type CellId } from './air.ts';
import { hearTask } from './hear.ts';
import { levelsOf, receiversOf, type Measure } from './levels.ts';
import { tilesOf, type Radiator } from './links.ts';
import { loadOf, type SignalOptions } from './options.ts';
import { signalBasis, type SignalBasis } from './signal.ts';
import { signalWarnings } from './warnings.ts';

export interface Server extends CellId {
  distanceKm: number;
  pathLossDb: number;
  antennaGainDbi: number;
  rsrpDbm: number;
}

/** The figures are null where no site is heard. */
export interface PointSignal extends SignalBasis, Record<Measure, number | null> {
  /** That of the place, or off the map of the largest class. */
  classId: string;
  /** The budget's: the place is in reach from 0 on. null beyond the longest path. */
  marginDb: number | null;
  /** The strongest first. */
  servers: Server[];
  warnings: Warning[];
}

/** The servers at a longitude and latitude, and the SINR and rates that they leave. */
export function signalAt(network: Network, place: Point, options: SignalOptions = {}): PointSignal {
  const { scenario, area, ground } = network;
  const load = loadOf(options);
  if (ground) assertGroundAt(ground, place, 'at');
  const air = airOf(network, options);
  const mapped = classIndexAt(scenario, area, ...area.plane.project(...place));
  const classIndex = mapped < 0 ? largestClassIndex(scenario, area) : mapped;
  const points = blankPoints(1);
  points.classIndex[0] = classIndex;
  const radiators = radiatorsAround(air, place, mapped >= 0);
  const paths = openPaths(air.setup);
  const { rsrpShiftDb } = receiversOf(air)[classIndex]!;
  const { offsetDb } = air.setup.classes[classIndex]!;

  const [tile] = tilesOf(paths, radiators, points);
  const servers = tile!.near.flatMap((index, link) => {
    const lossDb = tile!.lossDb[link]!;
    const { tier, firstCell } = radiators[index]!;
    return (lossDb === Infinity ? [] : tier.beams).map((beam): Server => {
      const antennaGainDbi = gainDbi(beam, tile!.bearingDeg[link]!, tile!.depressionDeg[link]!);
      return {
        ...air.cells[firstCell + beam.sector]!,
        distanceKm: tile!.distanceKm[link]!,
        pathLossDb: lossDb + offsetDb,
        antennaGainDbi,
        rsrpDbm: beam.feedDbm + antennaGainDbi - lossDb + rsrpShiftDb,
      };
    });
  });
  const heard = hearTask.run(paths, {
    radiators,
    points,
    reachKm: air.reachKm,
    hasPatterns: !!network.antennas,
  });
  const levels = levelsOf(air, points.classIndex, heard, load);
  const level = (measure: Measure) => (servers.length ? levels[measure](0) : null);
  return {
    ...signalBasis(air, load),
    classId: scenario.classes[classIndex]!.id,
    rsrpDbm: level('rsrpDbm'),
    sinrDb: level('sinrDb'),
    downlinkKbps: level('downlinkKbps'),
    uplinkKbps: level('uplinkKbps'),
    marginDb: Number.isFinite(heard.marginDb[0]) ? heard.marginDb[0]! : null,
    servers: servers.toSorted((a, b) => b.rsrpDbm - a.rsrpDbm),
    warnings: signalWarnings(network),
  };
}

/** With the place at the origin. Far off the map its plane is distorted, so a flat earth takes one of its own there. */
function radiatorsAround({ network, radiators }: Air, place: Point, isOnMap: boolean): Radiator[] {
  const { area, ground, sites } = network;
  if (ground || isOnMap) {
    const [xKm, yKm] = area.plane.project(...place);
    return radiators.map((own) => ({ ...own, xKm: own.xKm - xKm, yKm: own.yKm - yKm }));
  }
  const plane = new Plane(place);
  return radiators.map((own) => {
    const position: Point = [sites.lon[own.site]!, sites.lat[own.site]!];
    const [xKm, yKm] = plane.project(...position);
    return { ...own, xKm, yKm, tier: { ...own.tier, northDeg: northDegAt(plane, ...position) } };
  });
}
