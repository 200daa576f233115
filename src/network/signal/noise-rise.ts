// The budget's interference margins, beside the rise of the noise floor that the layout causes.
import type { Changes } from '../../plan/edit.ts';
import { CLASS_PARAMETERS } from '../../plan/parameters/index.ts';
import { toDb } from '../../radio/decibels.ts';
import type { Hearing } from './hearing.ts';
import type { Levels } from './levels.ts';
import { quantiles } from './percentiles.ts';
import { samplesWhere, valuesAt } from './samples.ts';

/** The cell edge is this share of a class's land in reach: that with the least margin. */
const EDGE_SHARE = 0.1;

export interface Rise {
  /** The scenario's. */
  marginDb: number;
  /** Medians, at the cell edge and on all land in reach. The margin is held against the first. */
  edgeDb: number;
  medianDb: number;
}

export interface ClassRise {
  id: string;
  name: string | null;
  uplink: Rise;
  downlink: Rise;
}

/** For each class that has land in reach. */
export function noiseRise(
  { air, samples, heard, uplinkInr }: Hearing,
  levels: Levels,
  load: number,
): ClassRise[] {
  const uplinkRiseDb = (point: number) => toDb(1 + load * uplinkInr[heard.server[point]!]!);
  return air.network.scenario.classes.flatMap((entry, index) => {
    const { members } = samplesWhere(
      samples,
      (point) => samples.points.classIndex[point] === index && heard.marginDb[point]! >= 0,
    );
    if (members.length === 0) return [];
    const marginsDb = valuesAt(members, (point) => heard.marginDb[point]!).sort();
    const edgeMarginDb = marginsDb[Math.floor(EDGE_SHARE * members.length)]!;
    const edge = members.filter((point) => heard.marginDb[point]! <= edgeMarginDb);
    const rise = (marginDb: number, riseDb: (point: number) => number): Rise => {
      const medianOf = (points: Int32Array) =>
        quantiles(valuesAt(points, riseDb), undefined, [0.5])![0]!;
      return { marginDb, edgeDb: medianOf(edge), medianDb: medianOf(members) };
    };
    return {
      id: entry.id,
      name: entry.name,
      uplink: rise(entry.interferenceMarginDb, uplinkRiseDb),
      downlink: rise(entry.downlinkInterferenceMarginDb, levels.noiseRiseDb),
    };
  });
}

/** For `withValues`: both margins of each class, set to the rise at its cell edge. */
export function adoptedMargins(rises: ClassRise[]): Changes {
  const { max } = CLASS_PARAMETERS.interferenceMarginDb;
  const rounded = ({ edgeDb }: Rise) => Math.min(max, Math.round(10 * edgeDb) / 10);
  return Object.fromEntries(
    rises.flatMap(({ id, uplink, downlink }) => [
      [`${id}.interferenceMarginDb`, rounded(uplink)],
      [`${id}.downlinkInterferenceMarginDb`, rounded(downlink)],
    ]),
  );
}
