// Towns and villages are judged at their centre.
import type { Place } from '../../geo/area.ts';
import { hasGround } from '../../geo/ground/lookup.ts';
import type { Network } from '../network.ts';
import type { Points } from '../paths/search.ts';
import { pickPoints } from '../paths/serve.ts';
import { classIndexAt } from '../sites.ts';
import type { Work } from '../work/work.ts';
import { timelineWork } from './blackout.ts';
import { lostAmong } from './darkness.ts';
import type { FailedSite } from './outage.ts';

export interface DarkPlace extends Place {
  afterHours: number;
  /** The rank of the first deployable that reaches it, from 1; null if it stays dark. */
  wonBackBy: number | null;
}

/** The largest first, with their points in that order. */
export function* darkPlacesWork(
  network: Network,
  failed: FailedSite[],
  all: Place[],
): Work<{ places: DarkPlace[]; points: Points }> {
  const { scenario, area, ground } = network;
  const judged = all
    .map((place) => {
      const [xKm, yKm] = area.plane.project(place.lon, place.lat);
      return { place, xKm, yKm, classIndex: classIndexAt(scenario, area, xKm, yKm) };
    })
    .filter(({ classIndex }) => classIndex >= 0)
    .filter(({ place }) => !ground || hasGround(ground, place.lon, place.lat))
    .toSorted((a, b) => b.place.people - a.place.people);
  const centres = {
    xKm: Float32Array.from(judged, ({ xKm }) => xKm),
    yKm: Float32Array.from(judged, ({ yKm }) => yKm),
    classIndex: Int8Array.from(judged, ({ classIndex }) => classIndex),
  };
  const lost = yield* lostAmong(network, failed, centres);
  const points = pickPoints(centres, lost);
  const { afterHours } = yield* timelineWork(network, failed, points);
  const places = Array.from(lost, (own, at) => ({
    ...judged[own]!.place,
    afterHours: afterHours[at]!,
    wonBackBy: null,
  }));
  return { places, points };
}
