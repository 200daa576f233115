// P.1812 §4.7 to §4.9: how the loss varies from place to place, outdoors and indoors.
import { exceededNormal } from './inverse-normal.ts';

export interface Receiver {
  frequencyGhz: number;
  locationPercent: number;
  /** w_a */
  resolutionM: number;
  /** Outdoors σ_loc itself, and indoors σ_L. Without it, (64) and (65) give the spread. */
  locationSigmaDb?: number | undefined;
  /** L_be. With it, the receiver is indoors. */
  buildingEntryDb?: number | undefined;
  /** σ_be */
  buildingSigmaDb: number;
  aboveClutterM: number;
  atSea: boolean;
}

/** L_loc − I(pL / 100) σ_loc in (69). */
export function locationsDb(receiver: Receiver): number {
  const spreadDb = exceededNormal(receiver.locationPercent / 100) * sigmaDb(receiver);
  return (receiver.buildingEntryDb ?? 0) - spreadDb; // (67)
}

/** σ_loc (68) */
function sigmaDb(receiver: Receiver): number {
  // The Recommendation's spread is that of ground cover; its reference software has none at sea.
  if (receiver.atSea) return 0;
  const groundCoverDb = (0.024 * receiver.frequencyGhz + 0.52) * receiver.resolutionM ** 0.28; // (64)
  if (receiver.buildingEntryDb !== undefined)
    return Math.hypot(receiver.locationSigmaDb ?? groundCoverDb, receiver.buildingSigmaDb); // (66)
  const heightFactor = Math.min(1, Math.max(0, 1 - receiver.aboveClutterM / 10)); // (65)
  return receiver.locationSigmaDb ?? heightFactor * groundCoverDb;
}
