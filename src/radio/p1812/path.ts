// What the steps of Recommendation ITU-R P.1812-8 work on. Throughout this folder, "§" is a section
// of its Annex, "Att." an attachment, and a number in brackets an equation.

export const ZONES = ['inland', 'coastal', 'sea'] as const;
export type Zone = (typeof ZONES)[number];
export type Polarisation = 'horizontal' | 'vertical';

/** Points from the transmitter to the receiver. All but the first and the last are the interior. */
export interface Profile {
  /** Rising strictly from 0. */
  distanceKm: ArrayLike<number>;
  /** Bare ground above sea level. */
  heightM: ArrayLike<number>;
  clutterHeightM: ArrayLike<number>;
}

/** The straight line between two antennas, whose heights share a datum. */
export interface Ray {
  lengthKm: number;
  txM: number;
  rxM: number;
}

/** What diffraction needs to know besides the geometry. */
export interface Wave {
  frequencyGhz: number;
  polarisation: Polarisation;
  /** ω, the share of the path that is over sea. */
  seaShare: number;
}

/** The ray between antennas that stand so high above the profile's ends: h_ts and h_rs. */
export function rayOver(profile: Profile, txHeightM: number, rxHeightM: number): Ray {
  const last = profile.distanceKm.length - 1;
  return {
    lengthKm: profile.distanceKm[last]!,
    txM: profile.heightM[0]! + txHeightM,
    rxM: profile.heightM[last]! + rxHeightM,
  };
}

export function rayHeightM({ lengthKm, txM, rxM }: Ray, atKm: number): number {
  return (txM * (lengthKm - atKm) + rxM * atKm) / lengthKm;
}

/** How far the earth rises above the chord between the path's ends. */
export function bulgeM(lengthKm: number, atKm: number, radiusKm: number): number {
  return (500 * atKm * (lengthKm - atKm)) / radiusKm;
}

/** With the Recommendation's rounded speed of light; the exact one fails its validation set. */
export function wavelengthM(frequencyGhz: number): number {
  return 0.2998 / frequencyGhz;
}
