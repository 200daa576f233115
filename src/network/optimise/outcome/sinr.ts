// A layout that is chosen for reach alone may pay for it in interference, so it is shown beside the grid's.
import { seededRandom } from '../../../geo/random.ts';
import { affordableSpacingKm, Samples } from '../../../geo/samples.ts';
import { sum } from '../../../plan/plan.ts';
import { InputError } from '../../../text/problems.ts';
import type { Setting } from '../../footprints/of-network.ts';
import { REPORTING_SEED } from '../../footprints/survey.ts';
import { GroundSurvey } from '../../footprints/traced/survey.ts';
import { layGrid } from '../../grid/grid.ts';
import { onGround, withAntennas, type Network } from '../../network.ts';
import type { Points } from '../../paths/search.ts';
import { airOf, hearWork } from '../../signal/air.ts';
import { levelsOf } from '../../signal/levels.ts';
import { percentiles, type Percentiles } from '../../signal/percentiles.ts';
import type { Work } from '../../work/work.ts';

// Enough for a tenth of a dB or two, at a thirtieth of what the full signal of a country costs.
const SAMPLES = 10_000;
const FULL_LOAD = 1;

/** Of the downlink, over the land in reach, with every other cell fully busy. null if nothing is in reach. */
export interface SinrComparison {
  layout: Percentiles | null;
  /** null too where the grid has too many cells to lay. */
  nominalGrid: Percentiles | null;
}

function evenPoints({ scenario, area, ground }: Setting): Points {
  const lands = scenario.classes.map(({ id }) => GroundSurvey.of(area, ground).known.land(id));
  const spacingKm = Math.sqrt(sum(lands.map(({ areaKm2 }) => areaKm2)) / SAMPLES);
  const places: { xKm: number; yKm: number; index: number }[] = [];
  lands.forEach((land, index) => {
    const random = seededRandom(REPORTING_SEED, index);
    const samples = new Samples(land, affordableSpacingKm(land, spacingKm), random);
    samples.forEach((_, xKm, yKm) => places.push({ xKm, yKm, index }));
  });
  return {
    xKm: Float32Array.from(places, ({ xKm }) => xKm),
    yKm: Float32Array.from(places, ({ yKm }) => yKm),
    classIndex: Int8Array.from(places, ({ index }) => index),
  };
}

function* sinrAt(network: Network, points: Points): Work<Percentiles | null> {
  const air = airOf(network);
  const heard = yield* hearWork(air, points);
  const { sinrDb } = levelsOf(air, points.classIndex, heard, FULL_LOAD);
  const reached = [...heard.marginDb.keys()].filter((point) => heard.marginDb[point]! >= 0);
  return percentiles(reached.map(sinrDb));
}

function nominalGrid({ scenario, area, ground, antennas }: Setting): Network | undefined {
  try {
    return withAntennas(onGround(layGrid(scenario, area), ground), antennas);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function* sinrComparisonWork(network: Network): Work<SinrComparison> {
  const [points, grid] = [evenPoints(network), nominalGrid(network)];
  return {
    layout: yield* sinrAt(network, points),
    nominalGrid: grid ? yield* sinrAt(grid, points) : null,
  };
}
