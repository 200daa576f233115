/** One panel of a site. What it leaves out comes from the site or the scenario. */
export interface Sector {
  /** Clockwise from north, 0 to below 360. null: it radiates all round. */
  azimuthDeg: number | null;
  /** The list gave equipment but no azimuth: this stands for each of the scenario's sectors. */
  isSpread?: true;
  /** Both tilts are positive downwards. */
  mechanicalTiltDeg?: number;
  electricalTiltDeg?: number;
  heightM?: number;
  /** Of the transmitter, before the cable. */
  powerDbm?: number;
  /** At the peak of the beam. It wins over `powerDbm`. */
  eirpDbm?: number;
  /** The name of its pattern. */
  antenna?: string;
  /** Its own name, or its cell identity. */
  name?: string;
}

const TILT = { min: -90, max: 90 };

/** What each figure of a sector can be. */
export const SECTOR_RANGES = {
  azimuthDeg: { min: 0, max: 360 },
  mechanicalTiltDeg: TILT,
  electricalTiltDeg: TILT,
  heightM: { min: 1, max: 1000 },
  powerDbm: { min: -30, max: 90 },
  eirpDbm: { min: -30, max: 100 },
};

/** The same direction, from 0 to below 360°. */
export function compassDeg(angleDeg: number): number {
  return angleDeg >= 0 && angleDeg < 360 ? angleDeg : ((angleDeg % 360) + 360) % 360;
}

/** A single sector radiates all round, as the plan's site area takes it to. */
export function evenSectors(count: number, firstAzimuthDeg: number): Sector[] {
  if (count === 1) return [{ azimuthDeg: null }];
  return Array.from({ length: count }, (_, index) => ({
    azimuthDeg: compassDeg(firstAzimuthDeg + (360 * index) / count),
  }));
}
