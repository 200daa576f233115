// Adding the most useful site and removing the least useful, one at a time.
import FlatQueue from 'flatqueue';
import { HexLattice } from '../../geo/hex-lattice.ts';
import type { Random } from '../../geo/random.ts';
import type { Board } from './board.ts';
import { NEW_SITE, type Placement, type Problem } from './problem.ts';

/**
 * Yields the option with the most worth per cost, again and again; the caller stamps those it takes.
 * Adding sites never raises another's worth, so only the top of the queue needs a fresh look.
 */
export function* bestFirst(
  problem: Problem,
  board: Board,
  options: Placement[],
): Generator<[Placement, worth: number]> {
  const queue = new FlatQueue<Placement>();
  const rank = (site: Placement) => -board.worth(site, false) / problem.costOf(site);
  for (const site of options) queue.push(site, rank(site));
  for (let site = queue.pop(); site; site = queue.pop()) {
    const now = rank(site);
    if (now === 0) continue;
    if (now > (queue.peekValue() ?? 0)) queue.push(site, now);
    else yield [site, -now * problem.costOf(site)];
  }
}

/** The counterpart for sites on the board: the least worth per cost first. */
export function* weakestFirst(
  problem: Problem,
  board: Board,
  sites: Placement[],
): Generator<[Placement, worth: number]> {
  const queue = new FlatQueue<Placement>();
  const rank = (site: Placement) => board.worth(site, true) / problem.costOf(site);
  for (const site of sites) queue.push(site, rank(site));
  for (let site = queue.pop(); site; site = queue.pop()) {
    const now = rank(site);
    if (now > (queue.peekValue() ?? Infinity)) queue.push(site, now);
    else yield [site, now * problem.costOf(site)];
  }
}

export function unusedCandidates(options: Placement[], sites: Placement[]): Placement[] {
  const taken = new Set(sites.map(({ candidate }) => candidate));
  return options.filter(({ candidate }) => candidate === NEW_SITE || !taken.has(candidate));
}

/** New sites on a hexagonal lattice in each class, `perCell` to a nominal cell. */
export function latticeSites(problem: Problem, perCell: number, random: Random): Placement[] {
  return problem.shapes.flatMap((shape, index) => {
    const cellKm2 = (1.5 * Math.sqrt(3) * problem.typicalKm[index]! ** 2) / perCell;
    const { centres } = new HexLattice(cellKm2, [random(), random()]).tile(shape);
    return Array.from(
      { length: centres.length / 2 },
      (_, at) => problem.newSiteAt(centres[2 * at]!, centres[2 * at + 1]!) ?? [],
    ).flat();
  });
}

/** About `count` places to try, drawn from what is out of reach in proportion to its worth. */
export function optionsAtGaps(
  problem: Problem,
  board: Board,
  count: number,
  random: Random,
): Placement[] {
  const { layers, prices, missing, needed } = board;
  const step = prices.reduce((worth, price, group) => worth + price * missing[group]!, 0) / count;
  const options = new Set<Placement>();
  if (!(step > 0)) return [];
  let ahead = random() * step;
  layers.forEach(({ samples, mass, region, count: inReach }, index) => {
    const rangeKm = problem.typicalKm[index]!;
    for (let sample = 0; sample < samples.count; sample++) {
      if (inReach[sample]! >= needed) continue;
      for (
        ahead -= mass[sample]! * (prices[index]! + prices[layers.length + region[sample]!]!);
        ahead < 0;
        ahead += step
      ) {
        const [xKm, yKm] = samples.positionOf(sample);
        const near = problem.candidatesNear(xKm, yKm, rangeKm);
        if (near.length) options.add(near[Math.floor(random() * near.length)]!);
        if (!problem.allowsNew) continue;
        options.add(
          problem.newSiteAt(xKm + (random() - 0.5) * rangeKm, yKm + (random() - 0.5) * rangeKm) ??
            problem.newSiteAt(xKm, yKm)!,
        );
      }
    }
  });
  return [...options].filter(Boolean);
}
