// Placing deployable masts: a choice among many stands on few samples, then a closer look at the best.
import { footprintsOf } from '../footprints/of-network.ts';
import { reachTable } from '../footprints/reach-table.ts';
import type { Network } from '../network.ts';
import { bestFew } from './best-few.ts';
import type { Points } from '../paths/search.ts';
import { pickPoints } from '../paths/serve.ts';
import type { Work } from '../work/work.ts';
import type { Darkness } from './darkness.ts';
import type { DrillSettings } from './settings.ts';
import { mastsOn, spiralAround, standsFor, summitsAround, type Stand } from './stands.ts';
import { surroundings } from './surroundings.ts';

// For dark land that one mast could span. Wider land gets more of each.
const STANDS = 1200;
const FIRST_SAMPLES = 1200;
const CLOSE_SAMPLES = 10_000;
const MAX_SCALE = 30;

/** For each mast: the stands that get a closer look, and those of them whose surroundings do. */
const RIVALS = 10;
const MOVED_RIVALS = 3;
const SPIRAL_STANDS = 8;
/** As shares of the distance between the first stands. */
const SPIRAL_RADII = [0.8, 0.4, 0.2, 0.1];

/** Once all the people are won back, land decides. So it weighs a little, and gets some of the samples. */
const LAND_WEIGHT = 1e-4;
const LAND_SAMPLES = 0.1;

interface Targets {
  points: Points;
  weight: Float64Array;
}

/** Stands, and the targets that each reaches. */
interface Choice {
  stands: Stand[];
  reached: Int32Array[];
  /** Positions of the chosen ones, best first. */
  rows: number[];
}

export interface Placement extends Choice {
  targets: Targets;
  /** Between the stands; null if they are given spots, from which no mast may move. */
  sideKm: number | null;
  scale: number;
}

export interface DeployQuestion extends DrillSettings {
  network: Network;
  dark: Darkness;
  spots: Stand[] | undefined;
}

function sharesOf(values: Float32Array): Float64Array {
  const total = values.reduce((sum, value) => sum + value, 0);
  return Float64Array.from(values, (value) => value / (total || 1));
}

/** About `count` of the dark samples, drawn by their worth, each weighing for those that it stands for. */
function targetsOf({ dark, by }: DeployQuestion, count: number): Targets {
  const land = sharesOf(dark.areaKm2);
  const worth = by === 'area' || !dark.people.some(Boolean) ? land : sharesOf(dark.people);
  const [drawn, weight]: [number[], number[]] = [[], []];
  for (let at = 0, due = 0.5; at < land.length; at++) {
    const share = (1 - LAND_SAMPLES) * worth[at]! + LAND_SAMPLES * land[at]!;
    const chance = Math.min(1, count * share);
    if ((due += chance) < 1) continue;
    due -= 1;
    drawn.push(at);
    weight.push((worth[at]! + LAND_WEIGHT * land[at]!) / chance);
  }
  return {
    points: pickPoints(dark.points, Int32Array.from(drawn)),
    weight: Float64Array.from(weight),
  };
}

function* reachedFrom(question: DeployQuestion, stands: Stand[], { points }: Targets) {
  const { network, deployableHeightM } = question;
  return (yield* reachTable(network, mastsOn(network, stands, deployableHeightM), points)).reached;
}

/** Each chosen row, and the few that would do best in its place. */
function rivalsOf({ reached, rows }: Choice, { weight }: Targets, count: number): number[] {
  const inReach = new Int32Array(weight.length);
  for (const row of rows) for (const at of reached[row]!) inReach[at]!++;
  const rivals = rows.flatMap((row) => {
    for (const at of reached[row]!) inReach[at]!--;
    const gains = reached.map((own) =>
      own.reduce((gain, at) => (inReach[at] ? gain : gain + weight[at]!), 0),
    );
    for (const at of reached[row]!) inReach[at]!++;
    return [...gains.keys()]
      .filter((other) => gains[other]! > 0)
      .toSorted((a, b) => gains[b]! - gains[a]!)
      .slice(0, count);
  });
  return [...new Set([...rows, ...rivals])];
}

/** The choice among its own stands and some more. It is never worse than it was. */
function* widened(
  question: DeployQuestion,
  choice: Choice,
  more: Stand[],
  targets: Targets,
): Work<Choice> {
  const reached = [...choice.reached, ...(yield* reachedFrom(question, more, targets))];
  const attempts = [choice.rows, []].map((start) =>
    bestFew(reached, targets.weight, question.deployables, start),
  );
  const [onward, afresh] = attempts.map((chosen) =>
    chosen.reduce((all, { gain }) => all + gain, 0),
  );
  const rows = attempts[afresh! > onward! ? 1 : 0]!.map(({ row }) => row);
  return { stands: [...choice.stands, ...more], reached, rows };
}

export function chosenStands({ stands, rows }: Choice): Stand[] {
  return rows.map((row) => stands[row]!);
}

export function* firstPlacement(question: DeployQuestion): Work<Placement> {
  const { network, dark, spots, deployables, deployableHeightM } = question;
  const [lon, lat] = network.area.plane.centre;
  const rangeKm = footprintsOf(network).furthestKm(
    mastsOn(network, [{ lon, lat, name: '' }], deployableHeightM),
  );
  const spans = surroundings(dark.points, 1).areaKm2 / (Math.PI * rangeKm ** 2);
  const scale = Math.min(MAX_SCALE, Math.max(1, spans ** 0.7, Math.sqrt(deployables / 5)));

  const targets = targetsOf(question, scale * FIRST_SAMPLES);
  const { stands, sideKm } = spots
    ? { stands: spots, sideKm: null }
    : standsFor(network, dark.points, scale * STANDS);
  const reached = yield* reachedFrom(question, stands, targets);
  const rows = bestFew(reached, targets.weight, deployables).map(({ row }) => row);
  return { stands, reached, rows, targets, sideKm, scale };
}

export function* closerPlacement(question: DeployQuestion, first: Placement): Work<Stand[]> {
  const { network, spots } = question;
  const targets = targetsOf(question, first.scale * CLOSE_SAMPLES);
  const standsOf = (choice: Choice, rows: number[]) => rows.map((row) => choice.stands[row]!);
  // The chosen stands come first among the rivals.
  const rivals = rivalsOf(first, first.targets, RIVALS);
  const others = spots && spots.length <= STANDS ? [...spots.keys()] : [];
  const shortlist = standsOf(first, [...new Set([...rivals, ...others])]);
  const start = { stands: [], reached: [], rows: [...first.rows.keys()] };
  let choice = yield* widened(question, start, shortlist, targets);
  if (first.sideKm === null) return chosenStands(choice);

  const promising = () => standsOf(choice, rivalsOf(choice, targets, MOVED_RIVALS));
  choice = yield* widened(
    question,
    choice,
    summitsAround(network, promising(), first.sideKm),
    targets,
  );
  for (const share of SPIRAL_RADII) {
    const radiusKm = share * first.sideKm;
    const more = promising().flatMap((stand) =>
      spiralAround(network, stand, radiusKm, SPIRAL_STANDS),
    );
    choice = yield* widened(question, choice, more, targets);
  }
  return chosenStands(choice);
}
