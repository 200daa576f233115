import type { Mast } from './ranges.ts';
import type { Reach, ReachModel } from './reach.ts';

const CURVE_STEPS = 20;

/** Reach with the first so many sites of a list. */
export interface CurvePoint {
  sites: number;
  classes: Reach['classes'];
}

/** From the first `kept` masts to all of them, which is how it leaves the model. */
export function reachCurve(
  model: ReachModel,
  masts: Mast[],
  kept: number,
  sitesInReach: number,
): CurvePoint[] {
  const counts = Array.from(
    { length: CURVE_STEPS + 1 },
    (_, step) => kept + Math.round(((masts.length - kept) * step) / CURVE_STEPS),
  );
  return [...new Set(counts)].map((sites) => ({
    sites,
    classes: model.setMasts(masts.slice(0, sites)).reach(sitesInReach, []).classes,
  }));
}
