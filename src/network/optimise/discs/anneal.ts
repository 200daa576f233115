// One round of annealing on one strip of the area. It depends on its task alone, so any worker may run it.
import { seededRandom, type Random } from '../../../geo/random.ts';
import { DiscBoard } from './disc-board.ts';
import { Mover } from './mover.ts';
import { neighbourhoodOf } from './neighbourhood.ts';
import { Swapper } from './swapper.ts';
import { NEW_SITE, type Placement, type Problem } from '../problem.ts';

const TRIES_PER_VISIT = 4;
// In ranges. Short steps settle a site, and long ones let it leave a bad spot.
const STEPS = [0.035, 0.06, 0.1, 0.16, 0.27, 0.45];
// Where both kinds are allowed: how often a site is tried as the other kind.
const SWITCH_KIND = 0.25;
const SWITCH_HEIGHT = 0.25;

export interface StripTask {
  /** From south to north. Sites stay inside. */
  band: [number, number];
  moving: Placement[];
  /** Neighbours that stand still this round. */
  still: Placement[];
  prices: Float64Array;
  /** The worth on the board of one unit of cost. */
  costPrice: number;
  temperature: number;
  fineness: number;
  sweeps: number;
  seeds: number[];
}

export function annealStrip(problem: Problem, task: StripTask): Placement[] {
  const { band, temperature, costPrice } = task;
  const random = seededRandom(...task.seeds);
  const sites = [...task.moving];
  const board = new DiscBoard(problem, [...sites, ...task.still], {
    fineness: task.fineness,
    random,
    band,
  });
  board.prices.set(task.prices);
  const mover = new Mover(board);
  const swapper = problem.candidates.length ? new Swapper(board) : undefined;
  const taken = new Set([...sites, ...task.still].map(({ candidate }) => candidate));
  const isFree = (site: Placement) =>
    site.yKm >= band[0] &&
    site.yKm < band[1] &&
    (site.candidate === NEW_SITE || !taken.has(site.candidate)) &&
    board.spacing.hasRoomFor(site);
  const scalesKm = sites.map(
    ({ xKm, yKm }) =>
      problem.typicalKm[problem.classAt(xKm, yKm)] ?? Math.max(...problem.typicalKm),
  );

  /** A few Metropolis steps, to new positions and, where both kinds are allowed, to masts. */
  function wander(site: Placement, scaleKm: number): Placement {
    mover.pickUp(site);
    for (let attempt = 0; attempt < TRIES_PER_VISIT; attempt++) {
      const to =
        swapper && random() < SWITCH_KIND
          ? mastNear(problem, site, scaleKm, random)
          : stepFrom(problem, site, scaleKm, random);
      if (!to || !isFree(to)) continue;
      const gain = mover.tryAt(to) - costPrice * (problem.costOf(to) - problem.costOf(site));
      if (gain < temperature * Math.log(random())) continue;
      mover.accept();
      site = to;
    }
    return site;
  }

  for (let sweep = 0; sweep < task.sweeps; sweep++) {
    for (let index = 0; index < sites.length; index++) {
      const site = sites[index]!;
      const staysOnMasts =
        site.candidate !== NEW_SITE && !(problem.allowsNew && random() < SWITCH_KIND);
      taken.delete(site.candidate);
      board.spacing.remove(site);
      sites[index] = staysOnMasts
        ? swapper!.swap(site, neighbourhoodOf(problem, site), isFree, temperature, random)
        : wander(site, scalesKm[index]!);
      taken.add(sites[index]!.candidate);
      board.spacing.add(sites[index]!);
    }
  }
  return sites;
}

function stepFrom(
  problem: Problem,
  site: Placement,
  scaleKm: number,
  random: Random,
): Placement | undefined {
  const stepKm = scaleKm * STEPS[Math.floor(random() * STEPS.length)]!;
  const to = problem.newSiteNear(
    site.xKm + (2 * random() - 1) * stepKm,
    site.yKm + (2 * random() - 1) * stepKm,
    stepKm,
  );
  const { mastHeights } = problem.goal;
  if (!to || !mastHeights) return to;
  const keepsHeight = site.candidate === NEW_SITE && random() >= SWITCH_HEIGHT;
  const { heightM } = keepsHeight ? site : mastHeights[Math.floor(random() * mastHeights.length)]!;
  return problem.atHeight(to, heightM);
}

function mastNear(
  problem: Problem,
  { xKm, yKm }: Placement,
  scaleKm: number,
  random: Random,
): Placement | undefined {
  const near = problem.candidatesNear(xKm, yKm, scaleKm / 2);
  return near[Math.floor(random() * near.length)];
}
