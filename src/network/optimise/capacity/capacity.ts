// After the search for reach: sites where demand exceeds what a cell carries.
import FlatQueue from 'flatqueue';
import { seededRandom, type Random } from '../../../geo/random.ts';
import type { Mast } from '../../footprints/ranges.ts';
import { reachTable } from '../../footprints/reach-table.ts';
import type { Work } from '../../work/work.ts';
import { MAX_OPTIMISED_SITES } from '../goal.ts';
import { unused } from '../greedy.ts';
import type { Placement, Problem } from '../problem.ts';
import { mastsFor, mastsWithKept } from '../sites-of.ts';
import { Spacing } from '../spacing.ts';
import { demandOf, type Demand } from './demand.ts';
import { Loads, type Row } from './loads.ts';

// The samples measure a site's load no better than this.
const FULL = 1.02;
/** To each site's worth of load in a cell that is too full. */
const OPTIONS_PER_LOAD = 8;
const LEAST_RELIEF = 0.005;
const MAX_PASSES = 30;
/** Passes in a row that may find nothing. */
const PATIENCE = 3;

export interface CapacityOutcome {
  /** How many sites are there for capacity alone. They come last. */
  addedSites: number;
  /** Sites whose demand still exceeds what they carry. */
  overloadedSites: number;
  /** Of the fullest site, where 1 is as full as the scenario allows. */
  highestLoad: number;
}

/** undefined without demand. With a fixed number of sites it only measures. */
export function* capacityWork(
  problem: Problem,
  sites: Placement[],
): Work<{ added: Placement[]; outcome: CapacityOutcome } | undefined> {
  const { goal, kept } = problem;
  const random = seededRandom(4, goal.seed);
  const demand = demandOf(problem, random);
  if (!demand) return undefined;
  const loads = new Loads(demand);
  for (const row of yield* rowsOf(problem, demand, loads, mastsWithKept(problem, sites)))
    loads.add(row);

  const added: Placement[] = [];
  const spacing = new Spacing(problem.spacingKm, [...kept, ...sites]);
  const mayAdd = goal.sites === null && goal.capacity === 'add';
  for (let pass = 0, idle = 0; mayAdd && pass < MAX_PASSES && idle < PATIENCE; pass++) {
    if (loads.bySite.length >= MAX_OPTIMISED_SITES) break;
    const options = unused(optionsInFullCells(problem, demand, loads, random), [
      ...sites,
      ...added,
    ]);
    const rows = yield* rowsOf(problem, demand, loads, mastsFor(problem, options));
    const chosen = relieve(problem, loads, spacing, options, rows);
    for (const site of chosen) added.push(site);
    idle = chosen.length ? 0 : idle + 1;
  }
  const outcome = {
    addedSites: added.length,
    overloadedSites: loads.bySite.filter((load) => load > FULL).length,
    highestLoad: loads.bySite.reduce((most, load) => Math.max(most, load), 0),
  };
  return { added, outcome };
}

/** Only the samples at which each site would be the best server. */
function* rowsOf(problem: Problem, demand: Demand, loads: Loads, sites: Mast[]): Work<Row[]> {
  if (sites.length === 0) return [];
  const { reached, marginDb } = yield* reachTable(problem.setting, sites, demand.points, {
    leastDb: loads.marginDb,
    withinKm: problem.tracedKm,
  });
  return reached.map((samples, row) => ({ samples, marginDb: marginDb[row]! }));
}

/** Drawn where the load is. */
function optionsInFullCells(
  problem: Problem,
  { points }: Demand,
  loads: Loads,
  random: Random,
): Placement[] {
  const options = new Set<Placement>();
  loads.server.forEach((server, sample) => {
    if (!(loads.bySite[server]! > FULL) || random() > OPTIONS_PER_LOAD * loads.loadOf(sample))
      return;
    const [xKm, yKm] = [points.xKm[sample]!, points.yKm[sample]!];
    const rangeKm = problem.typicalKm[points.classIndex[sample]!]!;
    const masts = problem.candidatesNear(xKm, yKm, rangeKm * random());
    if (masts.length) options.add(masts[Math.floor(random() * masts.length)]!);
    const site = problem.allowsNew && problem.newSiteNear(xKm, yKm, rangeKm);
    for (const option of site ? problem.atEachHeight(site) : []) options.add(option);
  });
  return [...options];
}

/** Adds the option with the most relief for its cost, for as long as one gives any. */
function relieve(
  problem: Problem,
  loads: Loads,
  spacing: Spacing,
  options: Placement[],
  rows: Row[],
): Placement[] {
  const queue = new FlatQueue<number>();
  const costOf = (option: number) => problem.costOf(options[option]!);
  rows.forEach((row, option) => queue.push(option, -loads.relief(row) / costOf(option)));
  const chosen: Placement[] = [];
  for (let option = queue.pop(); option !== undefined; option = queue.pop()) {
    const relief = loads.relief(rows[option]!);
    if (relief < LEAST_RELIEF) continue;
    const rank = -relief / costOf(option);
    if (rank > (queue.peekValue() ?? 0)) queue.push(option, rank);
    else if (spacing.take(options[option]!)) {
      loads.add(rows[option]!);
      chosen.push(options[option]!);
    }
  }
  return chosen;
}
