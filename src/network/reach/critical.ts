import type { Network } from '../network.ts';
import type { Sites } from '../sites.ts';
import { ReachModel } from './reach.ts';

export interface CriticalSite {
  /** Position in the list of sites. */
  site: number;
  name: string;
  lon: number;
  lat: number;
  /** Who and what only this site reaches. */
  people: number;
  areaKm2: number;
}

/** Sites ranked by the people, then the land, that would lose service if that one failed. */
export function criticalSites({ counter, masts }: ReachModel, sites: Sites): CriticalSite[] {
  const losses = masts.map((_, site) => ({
    site,
    name: sites.name[site]!,
    lon: sites.lon[site]!,
    lat: sites.lat[site]!,
    people: 0,
    areaKm2: 0,
  }));
  counter.classes.forEach(({ samples, sampleKm2, people }, index) => {
    // Running totals over the samples with exactly one site give any run's loss in one subtraction.
    const soleBefore = new Int32Array(samples.count + 1);
    const peopleBefore = new Float64Array(samples.count + 1);
    counter.counts(index).forEach((count, sample) => {
      soleBefore[sample + 1] = soleBefore[sample]! + (count === 1 ? 1 : 0);
      peopleBefore[sample + 1] =
        peopleBefore[sample]! + (count === 1 && people ? people[sample]! : 0);
    });
    const runs = samples.runBuffer();
    masts.forEach(({ xKm, yKm, rangesKm }, site) => {
      const length = samples.discRuns(xKm, yKm, rangesKm[index]!, runs);
      for (let at = 0; at < length; at += 3) {
        losses[site]!.areaKm2 += sampleKm2 * (soleBefore[runs[at + 1]!]! - soleBefore[runs[at]!]!);
        losses[site]!.people += peopleBefore[runs[at + 1]!]! - peopleBefore[runs[at]!]!;
      }
    });
  });
  return losses
    .filter(({ areaKm2 }) => areaKm2 > 0)
    .toSorted((a, b) => b.people - a.people || b.areaKm2 - a.areaKm2);
}

/** The sites whose failure would cost most, first by people and then by land. */
export function rankFailures(network: Network): CriticalSite[] {
  const model = new ReachModel(network.scenario, network.area).setSites(network);
  return criticalSites(model, network.sites);
}
