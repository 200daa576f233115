import { rateWithMarginKbps } from '../../plan/cell.ts';
import { footprintsOf, mastsIn } from '../footprints/of-network.ts';
import type { Network } from '../network.ts';
import { classIndexAt } from '../sites.ts';

/** The definition of reach, applied to one point and every site. undefined off the planned land. */
export function serviceAt(network: Network, xKm: number, yKm: number) {
  const classIndex = classIndexAt(network.scenario, network.area, xKm, yKm);
  if (classIndex < 0) return undefined;
  const [footprints, masts] = [footprintsOf(network), mastsIn(network)];
  const marginsDb = footprints.marginsDb(masts, xKm, yKm, classIndex);
  let best: { site: number; distanceKm: number; marginDb: number } | undefined;
  for (const [site, marginDb] of marginsDb?.entries() ?? []) {
    if (!(marginDb > (best?.marginDb ?? -Infinity))) continue;
    best = {
      site,
      distanceKm: Math.hypot(masts[site]!.xKm - xKm, masts[site]!.yKm - yKm),
      marginDb,
    };
  }
  const cell = footprints.ranges.cells[classIndex]!;
  return {
    classIndex,
    groundMissing: !marginsDb,
    sitesInReach: marginsDb?.filter((marginDb) => marginDb >= 0).length ?? 0,
    best: best && { ...best, uplinkKbps: rateWithMarginKbps(cell, best.marginDb) },
  };
}
