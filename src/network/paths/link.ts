// One path in full: its profile, its loss term by term, and its margin.
import type { Area } from '../../geo/area.ts';
import type { Point } from '../../geo/bounds.ts';
import { bridgedHeights } from '../../geo/ground/bridge.ts';
import type { Ground } from '../../geo/ground/ground.ts';
import { tileName } from '../../geo/ground/known.ts';
import { hasGround, heightAtM } from '../../geo/ground/lookup.ts';
import { Plane } from '../../geo/plane.ts';
import { linkBudget } from '../../plan/budget.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { medianLoss } from '../../radio/p1812/median.ts';
import { msg } from '../../text/message.ts';
import { InputError, warning, type Warning } from '../../text/problems.ts';
import type { Antennas } from '../sectors/antennas.ts';
import type { Sector } from '../sectors/sector.ts';
import { classIndexAt, largestClassIndex } from '../sites.ts';
import { clutterAtM, clutterHeights } from './clutter.ts';
import { throughBestSector, type LinkAntenna } from './link-antenna.ts';
import { assertTraceable } from './setup.ts';

const MAX_LINK_KM = 1000;
const LEAST_KM = 0.001;

export interface LinkOptions {
  /** Longitude and latitude of the mast, and of the device. */
  from: Point;
  to: Point;
  /** By default those of the classes that the two stand in. */
  mastHeightM?: number | undefined;
  deviceHeightM?: number | undefined;
  /** With them, the best of the mast's `sectors` serves; by default it has the scenario's. */
  antennas?: Antennas | undefined;
  sectors?: Sector[] | undefined;
}

/** From the mast to the device. Heights are above sea level, and clutter above the ground. */
export interface PathProfile {
  distanceKm: number[];
  heightM: number[];
  clutterHeightM: number[];
}

export interface PathLink {
  distanceKm: number;
  pathLossDb: number;
  /** That of the device's class, or off the map of the largest class. */
  classId: string;
  maxPathLossDb: number;
  marginDb: number;
  /** Over ground and clutter. */
  lineOfSight: boolean;
  mastHeightM: number;
  deviceHeightM: number;
  frequencyMhz: number;
  deltaN: number;
  /** They add up to the path loss. */
  terms: { freeSpaceDb: number; obstaclesDb: number; curvatureDb: number; calibrationDb: number };
  /** The point that stands highest in the Fresnel zone, with its clutter; null if none costs anything. */
  obstacle: { distanceKm: number; heightM: number } | null;
  profile: PathProfile;
  /** Only with antennas. Its gain is in the maximum path loss. */
  antenna?: LinkAntenna;
  warnings: Warning[];
}

/** The median loss of P.1812 between two places, in plain TypeScript and double precision. */
export function link(
  scenario: Scenario,
  area: Area,
  ground: Ground,
  options: LinkOptions,
): PathLink {
  const { antennas, ...bare } = options;
  if (antennas)
    return throughBestSector(scenario, area, { ...bare, antennas }, (mastHeightM) =>
      link(scenario, area, ground, { ...bare, mastHeightM }),
    );
  assertTraceable(scenario);
  const places = placesBetween(options.from, options.to, scenario.profileStepM / 1000);
  assertGroundAt(ground, options.from, 'from');
  assertGroundAt(ground, options.to, 'to');
  const [mastClass, deviceClass] = [options.from, options.to].map((place) => {
    const index = classIndexAt(scenario, area, ...area.plane.project(...place));
    return scenario.classes[index < 0 ? largestClassIndex(scenario, area) : index]!;
  });
  const { mastHeightM = mastClass!.mastHeightM, deviceHeightM = deviceClass!.deviceHeightM } =
    options;
  const [heights, clutter] = [bridgedHeights(ground.heights), clutterHeights(scenario)];
  const profile = {
    distanceKm: places.map(({ distanceKm }) => distanceKm),
    heightM: places.map(({ place }) => heightAtM(heights, ...place)),
    clutterHeightM: places.map(({ place }) => clutterAtM(clutter, area, ground, ...place)),
  };
  const { frequencyMhz, deltaN } = scenario;
  const loss = medianLoss(profile, {
    frequencyMhz,
    deltaN,
    txHeightM: mastHeightM,
    rxHeightM: deviceHeightM,
  });
  const distanceKm = profile.distanceKm.at(-1)!;
  const calibrationDb =
    (scenario.diffractionWeight - 1) * loss.diffractionDb +
    scenario.terrainSlopeDb * Math.log10(distanceKm) +
    deviceClass!.terrainOffsetDb;
  const pathLossDb = loss.lossDb + calibrationDb;
  const { maxPathLossDb } = linkBudget(scenario, deviceClass!);
  const obstacle = loss.bullingtonActualDb > 0 ? loss.obstacle : undefined;
  return {
    distanceKm,
    pathLossDb,
    classId: deviceClass!.id,
    maxPathLossDb,
    marginDb: maxPathLossDb - pathLossDb,
    lineOfSight: loss.lineOfSight,
    mastHeightM,
    deviceHeightM,
    frequencyMhz,
    deltaN,
    terms: {
      freeSpaceDb: loss.freeSpaceDb,
      obstaclesDb: loss.bullingtonActualDb,
      curvatureDb: loss.diffractionDb - loss.bullingtonActualDb,
      calibrationDb,
    },
    obstacle: obstacle ? { distanceKm: obstacle.distanceKm, heightM: obstacle.heightM } : null,
    profile,
    warnings: warningsOf(scenario, ground, places),
  };
}

type Places = { place: Point; distanceKm: number }[];

/** In equal steps, as near to `stepKm` as the length allows. */
export function placesBetween(from: Point, to: Point, stepKm: number): Places {
  // On a plane centred on the mast, straight lines from it are great circles.
  const plane = new Plane(from);
  const [eastKm, northKm] = plane.project(...to);
  const lengthKm = Math.max(LEAST_KM, Math.hypot(eastKm, northKm));
  if (!(lengthKm <= MAX_LINK_KM))
    throw new InputError(
      'bad-value',
      msg(
        'The two places are more than {max} km apart. Positions are longitude first, then latitude.',
        { max: MAX_LINK_KM },
      ),
      { field: 'to', value: to },
    );
  const steps = Math.max(1, Math.round(lengthKm / stepKm));
  return Array.from({ length: steps + 1 }, (_, step) => ({
    place: step ? plane.unproject((eastKm * step) / steps, (northKm * step) / steps) : from,
    distanceKm: (lengthKm * step) / steps,
  }));
}

export function assertGroundAt(ground: Ground, [lon, lat]: Point, field: string): void {
  if (hasGround(ground, lon, lat)) return;
  throw new InputError(
    'bad-value',
    msg('The terrain has no height at {place}, which lies in tile {tile}.', {
      place: `${lon},${lat}`,
      tile: tileName(lon, lat),
    }),
    { field, value: [lon, lat] },
  );
}

function warningsOf({ maxRangeKm }: Scenario, ground: Ground, places: Places): Warning[] {
  const warnings: Warning[] = [];
  const unknown = places.filter(({ place }) => !hasGround(ground, ...place));
  if (unknown.length) {
    const values = {
      share: Math.ceil((100 * unknown.length) / places.length),
      tiles: [...new Set(unknown.map(({ place }) => tileName(...place)))].join(', '),
    };
    warnings.push(
      warning(
        'ground-missing',
        msg(
          'The terrain is missing under {share} % of this path, in {tiles}. The ground there is bridged from its edges.',
          values,
        ),
      ),
    );
  }
  if (places.at(-1)!.distanceKm > maxRangeKm)
    warnings.push(
      warning(
        'range-capped',
        msg('This path is longer than the {range} km up to which reach is counted (maxRangeKm).', {
          range: maxRangeKm,
        }),
      ),
    );
  return warnings;
}
