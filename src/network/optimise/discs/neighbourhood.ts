import type { Placement, Problem } from '../problem.ts';

const MIN_MASTS = 24;
const MAX_MASTS = 48;
// In the mast's shortest range.
const MIN_RADIUS = 0.6;

/** The masts that a site on one of them may move to. */
export interface Neighbourhood {
  /** Nearest first, so starting with its own. */
  masts: Placement[];
  /** By class: how far from the site any of them reaches. */
  reachKm: number[];
}

const known = new WeakMap<Problem, Neighbourhood[]>();

function find(problem: Problem, site: Placement): Neighbourhood {
  const distanceKm = ({ xKm, yKm }: Placement) => Math.hypot(xKm - site.xKm, yKm - site.yKm);
  const within = (radiusKm: number) => problem.candidatesNear(site.xKm, site.yKm, radiusKm);
  let radiusKm = MIN_RADIUS * Math.min(...site.rangesKm);
  while (radiusKm < Math.max(...site.rangesKm) && within(radiusKm).length < MIN_MASTS)
    radiusKm *= 1.25;
  const near = within(radiusKm).toSorted((a, b) => distanceKm(a) - distanceKm(b));
  // In a city, an even pick of the many masts keeps both short and long moves.
  const every = Math.max(1, near.length / MAX_MASTS);
  const masts = Array.from(
    { length: Math.min(near.length, MAX_MASTS) },
    (_, at) => near[Math.floor(at * every)]!,
  );
  if (!masts.some(({ candidate }) => candidate === site.candidate)) masts[0] = site;
  return {
    masts,
    reachKm: site.rangesKm.map((_, index) =>
      Math.max(...masts.map((mast) => distanceKm(mast) + mast.rangesKm[index]!)),
    ),
  };
}

/** It depends on the mast alone, so the result does not depend on which worker asked first. */
export function neighbourhoodOf(problem: Problem, site: Placement): Neighbourhood {
  if (!known.has(problem))
    known.set(problem, Array.from({ length: (problem.candidates.at(-1)?.candidate ?? 0) + 1 }));
  return (known.get(problem)![site.candidate] ??= find(problem, site));
}
