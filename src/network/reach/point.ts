import { rateWithMarginKbps } from '../../plan/cell.ts';
import { lossDb, MIN_RANGE_KM } from '../../radio/propagation.ts';
import type { Network } from '../network.ts';
import { Ranges } from './ranges.ts';

/** The definition of reach, applied to one point and every site. undefined off the planned land. */
export function serviceAt({ scenario, area, sites }: Network, xKm: number, yKm: number) {
  const classIndex = scenario.classes.findIndex(({ id }) => area.shape(id).contains(xKm, yKm));
  if (classIndex < 0) return undefined;
  const ranges = new Ranges(scenario, area);
  const cell = ranges.cells[classIndex]!;
  let best: { site: number; distanceKm: number; marginDb: number } | undefined;
  let sitesInReach = 0;
  for (let site = 0; site < sites.lon.length; site++) {
    const distanceKm = Math.hypot(sites.xKm[site]! - xKm, sites.yKm[site]! - yKm);
    const marginDb =
      cell.budget.maxPathLossDb -
      lossDb(
        ranges.propagation(classIndex, ranges.heightM(sites, site)),
        Math.max(MIN_RANGE_KM, distanceKm),
      );
    if (marginDb >= 0) sitesInReach++;
    if (marginDb > (best?.marginDb ?? -Infinity)) best = { site, distanceKm, marginDb };
  }
  return {
    classIndex,
    sitesInReach,
    best: best && { ...best, uplinkKbps: rateWithMarginKbps(cell, best.marginDb) },
  };
}
