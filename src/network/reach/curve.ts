import { footprintsOf, mastsIn } from '../footprints/of-network.ts';
import type { Network } from '../network.ts';
import type { Work } from '../work/work.ts';
import { reachFrom, type Reach } from './reach.ts';

const CURVE_STEPS = 20;

/** Reach with the first so many sites of a list. */
export interface CurvePoint {
  sites: number;
  classes: Reach['classes'];
}

/** From the sites that were kept, which come first, to all of them. */
export function* curveWork(network: Network, sitesInReach: number): Work<CurvePoint[]> {
  const masts = mastsIn(network);
  const kept = network.sites.role?.filter((role) => role === 'kept').length ?? 0;
  const lengths = Array.from(
    { length: CURVE_STEPS + 1 },
    (_, step) => kept + Math.round(((masts.length - kept) * step) / CURVE_STEPS),
  );
  const curve: CurvePoint[] = [];
  for (const sites of new Set(lengths)) {
    const counts = yield* footprintsOf(network).count(masts.slice(0, sites), sitesInReach);
    curve.push({ sites, classes: reachFrom(network, counts, sitesInReach, []).classes });
  }
  return curve;
}
