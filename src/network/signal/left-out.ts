// What the interferers beyond the range would take from the SINR, measured on some of the samples.
import { pickPoints } from '../paths/serve.ts';
import type { Work } from '../work/work.ts';
import { hearWork } from './air.ts';
import type { Heard } from './hear.ts';
import type { Hearing } from './hearing.ts';
import { levelsOf, type Levels } from './levels.ts';
import { quantiles } from './percentiles.ts';
import { totalOf, valuesAt } from './samples.ts';

const PROBES = 1500;

/** How much lower the SINR is with sites heard twice as far: on average, and what 95 % of the land stays under. */
export interface LeftOut {
  rangeKm: number;
  meanDb: number;
  p95Db: number;
}

const probed = new WeakMap<Hearing, Heard>();

/** null if no land is in reach. */
export function* leftOutWork(hearing: Hearing, levels: Levels, load: number): Work<LeftOut | null> {
  const { air, samples, reached } = hearing;
  if (reached.members.length === 0) return null;
  // Evenly by land, so that all probes weigh the same.
  const probeKm2 = Math.max(
    totalOf(reached.areaKm2) / PROBES,
    ...samples.sampleKm2.filter((_, index) => samples.points.classIndex.includes(index)),
  );
  let passedKm2 = probeKm2;
  const probes = reached.members.filter((_, at) => {
    const isDue = passedKm2 >= probeKm2;
    passedKm2 += reached.areaKm2[at]! - (isDue ? probeKm2 : 0);
    return isDue;
  });
  const rangeKm = 2 * air.setup.rangeKm;
  const points = pickPoints(samples.points, probes);
  if (!probed.has(hearing))
    probed.set(hearing, yield* hearWork({ ...air, setup: { ...air.setup, rangeKm } }, points));
  const further = levelsOf(air, points.classIndex, probed.get(hearing)!, load);
  const dropsDb = valuesAt(probes, levels.sinrDb).map((sinrDb, at) =>
    Math.max(0, sinrDb - Math.fround(further.sinrDb(at))),
  );
  return {
    rangeKm,
    meanDb: totalOf(dropsDb) / probes.length,
    p95Db: quantiles(dropsDb, undefined, [0.95])![0]!,
  };
}
