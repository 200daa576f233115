// P.1812 §3.3, §3.6 and §3.7: land and sea along the path, and how the air above it refracts.
import type { Zone } from '../path.ts';

const EARTH_RADIUS_KM = 6371;
const RADIANS = Math.PI / 180;

/** a_β (7b): the effective radius that is exceeded for β0 % of the time. */
export const ANOMALOUS_RADIUS_KM = 3 * EARTH_RADIUS_KM;

/** a_e (6), (7a). */
export function medianRadiusKm(deltaN: number): number {
  return (EARTH_RADIUS_KM * 157) / (157 - deltaN);
}

export interface Ends {
  txLon: number;
  txLat: number;
  rxLon: number;
  rxLat: number;
}

export interface Climate {
  /** ω */
  seaShare: number;
  /** d_tm */
  longestLandKm: number;
  /** d_lm */
  longestInlandKm: number;
  /** φ */
  centreLatDeg: number;
  /** τ (3) */
  inlandFactor: number;
  /** β0 (5) */
  anomalousPercent: number;
}

export function climate(
  distanceKm: ArrayLike<number>,
  zones: readonly Zone[],
  ends: Ends,
): Climate {
  const lengthKm = distanceKm[distanceKm.length - 1]!;
  const stretches = (within: (zone: Zone) => boolean) => stretchesKm(distanceKm, zones.map(within));
  const longestLandKm = stretches((zone) => zone !== 'sea').longest;
  const longestInlandKm = stretches((zone) => zone === 'inland').longest;
  const centreLatDeg = latitudeAlongDeg(ends, lengthKm / 2);
  const inlandFactor = 1 - Math.exp(-0.000412 * longestInlandKm ** 2.41); // (3)
  return {
    seaShare: stretches((zone) => zone === 'sea').total / lengthKm,
    longestLandKm,
    longestInlandKm,
    centreLatDeg,
    inlandFactor,
    anomalousPercent: anomalousPercent(longestLandKm, inlandFactor, Math.abs(centreLatDeg)),
  };
}

/** d_ct and d_cr as the profile shows them: Infinity where it has no sea. */
export function coastDistancesKm(distanceKm: ArrayLike<number>, zones: readonly Zone[]) {
  const [firstSea, lastSea, last] = [
    zones.indexOf('sea'),
    zones.lastIndexOf('sea'),
    zones.length - 1,
  ];
  if (firstSea < 0) return { tx: Infinity, rx: Infinity };
  return {
    tx: borderKm(distanceKm, firstSea),
    rx: distanceKm[last]! - borderKm(distanceKm, lastSea + 1),
  };
}

/** Where a point's zone begins: midway from the point before it, or at an end of the path. */
function borderKm(distanceKm: ArrayLike<number>, point: number): number {
  const last = distanceKm.length - 1;
  return (distanceKm[Math.max(point - 1, 0)]! + distanceKm[Math.min(point, last)]!) / 2;
}

function stretchesKm(distanceKm: ArrayLike<number>, included: boolean[]) {
  let [total, longest, current] = [0, 0, 0];
  for (const [point, isIncluded] of included.entries()) {
    const ownKm = borderKm(distanceKm, point + 1) - borderKm(distanceKm, point);
    current = isIncluded ? current + ownKm : 0;
    longest = Math.max(longest, current);
    if (isIncluded) total += ownKm;
  }
  return { total, longest };
}

/** On the great circle from the transmitter towards the receiver. */
function latitudeAlongDeg(ends: Ends, travelledKm: number): number {
  const { sin, cos } = Math;
  const [tx, rx] = [ends.txLat * RADIANS, ends.rxLat * RADIANS];
  const east = (ends.rxLon - ends.txLon) * RADIANS;
  const bearing = Math.atan2(
    cos(rx) * sin(east),
    cos(tx) * sin(rx) - sin(tx) * cos(rx) * cos(east),
  );
  const arc = travelledKm / EARTH_RADIUS_KM;
  return Math.asin(sin(tx) * cos(arc) + cos(tx) * sin(arc) * cos(bearing)) / RADIANS;
}

function anomalousPercent(landKm: number, tau: number, latDeg: number): number {
  const sum = 10 ** (-landKm / (16 - 6.6 * tau)) + 10 ** (-5 * (0.496 + 0.354 * tau));
  const mu1 = Math.min(1, sum ** 0.2); // (2)
  // (4), (5)
  if (latDeg > 70) return 4.17 * mu1 * mu1 ** 0.3;
  return 10 ** (1.67 - 0.015 * latDeg) * mu1 * mu1 ** (-0.935 + 0.0176 * latDeg);
}
