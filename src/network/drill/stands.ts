// Where a deployable mast might stand.
import type { Point } from '../../geo/bounds.ts';
import { roundDegrees } from '../../geo/geojson.ts';
import { hilltops } from '../../geo/ground/hilltops.ts';
import { seededRandom } from '../../geo/random.ts';
import { Samples } from '../../geo/samples.ts';
import type { Shape } from '../../geo/shape.ts';
import type { PlanePoints } from '../../geo/squares.ts';
import { mastsIn } from '../footprints/of-network.ts';
import type { Mast } from '../footprints/ranges.ts';
import { withSites, type Network } from '../network.ts';
import { classIndexAt, type Sites } from '../sites.ts';
import { surroundings } from './surroundings.ts';

/** Most masts stand this near to the dark land; those further off are high summits, and few. */
const NEAR_KM = 2;
const FAR_PER_NEAR = 0.3;
const MIN_SIDE_KM = 0.25;
const GOLDEN_ANGLE = 2.39996;

export interface Stand {
  lon: number;
  lat: number;
  /** That of a given spot; else empty. */
  name: string;
}

export function sitesOn(stands: Stand[], heightM: number): Sites {
  return {
    lon: stands.map(({ lon }) => lon),
    lat: stands.map(({ lat }) => lat),
    name: stands.map(({ name }) => name),
    heightM: stands.map(() => heightM),
  };
}

/** As sites of the network, so that they reach just what they would in a list. */
export function mastsOn(network: Network, stands: Stand[], heightM: number): Mast[] {
  return mastsIn(withSites(network, sitesOn(stands, heightM)));
}

function isPlanned({ scenario, area }: Network, xKm: number, yKm: number): boolean {
  return classIndexAt(scenario, area, xKm, yKm) >= 0;
}

function standsAt(network: Network, places: Point[]): Stand[] {
  return places
    .filter((place) => isPlanned(network, ...place))
    .map((place) => {
      const [lon, lat] = network.area.plane.unproject(...place).map(roundDegrees) as Point;
      return { lon, lat, name: '' };
    });
}

function hilltopsOn(network: Network, land: Shape, sideKm: number): Point[] {
  const wanted = (xKm: number, yKm: number) => isPlanned(network, xKm, yKm);
  return hilltops(network.ground!, network.area.plane, land, sideKm, wanted);
}

/** About `count` stands for the dark points: hilltops or, on a flat earth, an even spread. */
export function standsFor(
  network: Network,
  dark: PlanePoints,
  count: number,
): { stands: Stand[]; sideKm: number } {
  const near = surroundings(dark, NEAR_KM);
  const sideKm = Math.max(MIN_SIDE_KM, Math.sqrt(near.areaKm2 / count));
  const places: Point[] = [];
  if (!network.ground) {
    new Samples(near, sideKm, seededRandom(0)).forEach((_, x, y) => places.push([x, y]));
    return { stands: standsAt(network, places), sideKm };
  }
  const far = surroundings(dark, network.scenario.maxRangeKm);
  const farSideKm = Math.sqrt(far.areaKm2 / (FAR_PER_NEAR * count));
  const tops = [...hilltopsOn(network, near, sideKm), ...hilltopsOn(network, far, farSideKm)];
  return { stands: standsAt(network, tops), sideKm };
}

/** The summits within `radiusKm` of some stands, four or so to each. None on a flat earth. */
export function summitsAround(network: Network, stands: Stand[], radiusKm: number): Stand[] {
  if (!network.ground) return [];
  const places = stands.map(({ lon, lat }) => network.area.plane.project(lon, lat));
  const centres = { xKm: places.map(([x]) => x), yKm: places.map(([, y]) => y) };
  return standsAt(network, hilltopsOn(network, surroundings(centres, radiusKm), radiusKm));
}

/** A spiral that fills the disc round a stand evenly. The brow of a hill often sees more than its top. */
export function spiralAround(
  network: Network,
  { lon, lat }: Stand,
  radiusKm: number,
  count: number,
): Stand[] {
  const [x, y] = network.area.plane.project(lon, lat);
  const places = Array.from({ length: count }, (_, step): Point => {
    const outKm = radiusKm * Math.sqrt((step + 1) / count);
    return [x + outKm * Math.cos(step * GOLDEN_ANGLE), y + outKm * Math.sin(step * GOLDEN_ANGLE)];
  });
  return standsAt(network, places);
}
