export type Environment = 'urban' | 'suburban' | 'open';

/** Everything about a radio path except its length. */
export interface Path {
  frequencyMhz: number;
  baseHeightM: number;
  mobileHeightM: number;
  /** Extended Hata only. */
  environment: Environment;
  /** Custom model only: the loss at 1 km. */
  interceptDb: number;
  /** Custom model only. */
  slopeDbPerDecade: number;
  /** Custom model only: what its line holds for. Without one, it is the same for any. */
  lineFrequencyMhz?: number | null;
  lineMastHeightM?: number | null;
  lineDeviceHeightM?: number | null;
}

export type Quantity = 'frequencyMhz' | 'distanceKm' | 'baseHeightM' | 'mobileHeightM';
export type Limits = Partial<Record<Quantity, readonly [min: number, max: number]>>;

export interface PropagationModel {
  label: string;
  /** Median loss. It must not fall with distance, since the range is found by bisection. */
  lossDb(path: Path, distanceKm: number): number;
  /** Outside these the formula is undefined: an error. */
  possible: Limits;
  /** Outside these the formula is extrapolated: a warning. */
  trusted: Limits;
}

/** Rounded as in TR 38.901. */
export const LIGHT_M_PER_US = 300;

export const lg = Math.log10;

/** Distance between the two antennas, from that on the ground. */
export function slantKm(path: Path, distanceKm: number): number {
  return Math.hypot(distanceKm, (path.baseHeightM - path.mobileHeightM) / 1000);
}
