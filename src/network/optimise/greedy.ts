// Adding the most useful site and removing the least useful, one at a time.
import FlatQueue from 'flatqueue';
import type { Board } from './board.ts';
import { NEW_SITE, type Placement, type Problem } from './problem.ts';
import type { Targets } from './targets.ts';

/**
 * Yields the option with the most worth per cost, again and again; the caller adds those it takes.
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
    if (now === 0 || !board.spacing.hasRoomFor(site)) continue;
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

export function unused(options: Placement[], sites: Placement[]): Placement[] {
  const taken = new Set(sites.map(({ candidate }) => candidate));
  const standing = new Set(sites);
  return options.filter((site) =>
    site.candidate === NEW_SITE ? !standing.has(site) : !taken.has(site.candidate),
  );
}

/** `sites` and the best options, until the budget is spent or every group has its share. */
export function filled(
  problem: Problem,
  targets: Targets,
  board: Board,
  sites: Placement[],
  options: Placement[],
): Placement[] {
  const all = [...sites];
  const isDone = () => targets.allMet(board) || all.length >= problem.budget;
  targets.priceUnmetOnly(board);
  if (isDone()) return all;
  for (const [site] of bestFirst(problem, board, unused(options, sites))) {
    board.add(site);
    all.push(site);
    if (isDone()) break;
    targets.priceUnmetOnly(board);
  }
  return all;
}

/** Without the sites that are over the budget, or that the targets can spare. */
export function trimmed(
  problem: Problem,
  targets: Targets,
  board: Board,
  sites: Placement[],
): Placement[] {
  board.prices.set(targets.prices);
  const met = [...targets.shares.keys()].filter((group) => targets.isMet(board, group));
  const removed = new Set<Placement>();
  for (const [site, worth] of weakestFirst(problem, board, sites)) {
    const isOverBudget = sites.length - removed.size > problem.budget;
    const spareWorth = Number.isFinite(problem.budget) ? 0 : -targets.deficit(board);
    if (!isOverBudget && worth > Math.max(0, spareWorth)) break;
    board.remove(site);
    if (isOverBudget || met.every((group) => targets.isMet(board, group))) removed.add(site);
    else board.add(site);
  }
  return sites.filter((site) => !removed.has(site));
}

/** The sites in the order that gains reach fastest, on a board that has none of them yet. */
export function rollOutOrder(problem: Problem, board: Board, sites: Placement[]): Placement[] {
  // Every class counts alike, so that none is left for last.
  for (let group = 0; group < problem.groups.none; group++)
    board.prices[group] = board.total[group]! > 0 ? 1 / board.total[group]! : 0;
  const order = new Set<Placement>();
  for (const [site] of bestFirst(problem, board, sites)) {
    board.add(site);
    order.add(site);
  }
  return [...new Set([...order, ...sites])];
}
