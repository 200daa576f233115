import { flatCounts, footprintsOf, mastsIn } from '../footprints/of-network.ts';
import type { Network } from '../network.ts';
import { finish, type Work } from '../work/work.ts';

export interface CriticalSite {
  /** Position in the list of sites. */
  site: number;
  name: string;
  lon: number;
  lat: number;
  /** Who and what only this site reaches. */
  people: number;
  areaKm2: number;
  /** Only over terrain: the same on a flat earth. */
  flat?: { people: number; areaKm2: number };
}

export function* failuresWork(network: Network): Work<CriticalSite[]> {
  const { name, lon, lat } = network.sites;
  const counts = yield* footprintsOf(network).count(mastsIn(network), 2);
  const flat = network.ground && (yield* flatCounts(network, 2)).soleReach();
  return counts
    .soleReach()
    .map(({ people, areaKm2 }, site) => ({
      site,
      name: name[site]!,
      lon: lon[site]!,
      lat: lat[site]!,
      people,
      areaKm2,
      ...(flat && { flat: flat[site]! }),
    }))
    .filter(({ areaKm2 }) => areaKm2 > 0)
    .toSorted((a, b) => b.people - a.people || b.areaKm2 - a.areaKm2);
}

/** Sites ranked by the people, then the land, that would lose service if that one failed. */
export function rankFailures(network: Network): CriticalSite[] {
  return finish(failuresWork(network));
}
