import { densityAt } from '../../../geo/population.ts';
import type { Random } from '../../../geo/random.ts';
import { affordableSpacingKm, Samples } from '../../../geo/samples.ts';
import { cellOf } from '../../../plan/cell.ts';
import { plan, sum, type ClassPlan } from '../../../plan/plan.ts';
import { rateKbps } from '../../../radio/rate.ts';
import type { Points } from '../../paths/search.ts';
import { blankPoints } from '../../paths/serve.ts';
import type { Problem } from '../problem.ts';

/** To each site that the plan needs for a class. */
const SAMPLES_PER_SITE = 150;
const MIN_SAMPLES = 20_000;
const MAX_SAMPLES = 2e6;
// By then every rate is at its cap.
const TABULATED_DB = 80;
const STEPS_PER_DB = 4;

/** The busy hour's traffic, as samples of the classes that have any. */
export interface Demand {
  points: Points;
  /** The share of a site that a sample takes up, when it is served with this margin. */
  loadOf(sample: number, marginDb: number): number;
}

function classPlans({ scenario, area }: Problem): ClassPlan[] {
  return plan({ ...scenario, areaSource: 'map' }, { area }).classes;
}

/** What a site carries if all its users have one margin, on the link that fills first, as in the plan. */
function carriedKbps({ scenario }: Problem, classIndex: number, { capacity }: ClassPlan) {
  const entry = scenario.classes[classIndex]!;
  const { budget, carrierBlocks } = cellOf(scenario, entry);
  const direction = capacity?.link ?? 'uplink';
  const link = budget[direction]!;
  const edgeSinrDb = link.sinrDb + link.maxPathLossDb - budget.maxPathLossDb;
  const usableCells = (entry.sectors * scenario.maxLoadPercent) / 100;
  return Float32Array.from(
    { length: TABULATED_DB * STEPS_PER_DB + 1 },
    (_, step) => usableCells * rateKbps(direction, carrierBlocks, edgeSinrDb + step / STEPS_PER_DB),
  );
}

/** undefined if the scenario has none. */
export function demandOf(problem: Problem, random: Random): Demand | undefined {
  const { scenario, area, lands } = problem;
  const plans = classPlans(problem);
  if (plans.every(({ capacity }) => !capacity)) return undefined;
  const wanted = plans.map(({ sites }) => Math.max(MIN_SAMPLES, SAMPLES_PER_SITE * sites));
  const affordable = Math.min(1, MAX_SAMPLES / sum(wanted));
  const classes = lands.map((land, index) => {
    const spacingKm = Math.sqrt(land.areaKm2 / (affordable * wanted[index]!)) || 1;
    return (
      plans[index]!.capacity && new Samples(land, affordableSpacingKm(land, spacingKm), random)
    );
  });

  const points = blankPoints(sum(classes.map((samples) => samples?.count ?? 0)));
  const kbps = new Float32Array(points.xKm.length);
  let at = 0;
  classes.forEach((samples, index) => {
    if (!samples) return;
    const { id, demandKbpsPerKm2, demandKbpsPerInhabitant } = scenario.classes[index]!;
    const { inhabitants, areaKm2, capacity } = plans[index]!;
    const linkRatio = capacity!.link === 'downlink' ? scenario.downlinkDemandRatio : 1;
    // The scenario's inhabitants live where the map's do or, without any there, evenly.
    const mapped = area.inhabitants(id);
    const peoplePerKm2 = (xKm: number, yKm: number) =>
      (inhabitants ?? 0) * (mapped ? densityAt(area.population!, xKm, yKm) / mapped : 1 / areaKm2);
    samples.forEach((_, xKm, yKm) => {
      points.xKm[at] = xKm;
      points.yKm[at] = yKm;
      points.classIndex[at] = index;
      const perKm2 = demandKbpsPerKm2 + demandKbpsPerInhabitant * peoplePerKm2(xKm, yKm);
      kbps[at++] = linkRatio * perKm2 * samples.spacingKm ** 2;
    });
  });

  const carried = plans.map((own, index) => carriedKbps(problem, index, own));
  return {
    points,
    loadOf(sample, marginDb) {
      const step = Math.round(Math.min(TABULATED_DB, marginDb) * STEPS_PER_DB);
      // Where the rate is nothing, no traffic flows.
      return kbps[sample]! / (carried[points.classIndex[sample]!]![step]! || Infinity);
    },
  };
}
