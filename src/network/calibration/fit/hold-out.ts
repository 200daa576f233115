// Validation: each area is predicted by a fit that saw neither it nor its neighbourhood.
import { meanOf, thinned } from '../lists.ts';
import type { Sample } from '../survey/samples.ts';
import { roughKm } from '../survey/tie.ts';
import { cellKey, valuesOf, type Predict } from './errors.ts';

/** Halved this often, into eight areas. */
const HALVINGS = 3;
const GAP_KM = [0.1, 0.5] as const;
const GAP_PER_RADIUS = 0.1;
/** The fits that only validate take an even share of larger sets. */
const MAX_TRAINING = 30_000;
const STEPS = [-1, 0, 1];

export interface HoldOut {
  /** No fitted place is nearer than this to a place that it is judged on. */
  gapKm: number;
  /** `training` is undefined where all the samples are far enough away. */
  areas: { judged: number[]; training: Sample[] | undefined }[];
}

/** Into compact areas with equal numbers, each time across the longer side. */
function halved(samples: Sample[], indexes: number[], times: number): number[][] {
  if (times === 0 || indexes.length < 2) return [indexes];
  const aspect = Math.cos((samples[indexes[0]!]!.lat * Math.PI) / 180);
  const orders = [(at: number) => samples[at]!.lon * aspect, (at: number) => samples[at]!.lat].map(
    (position) => {
      const order = indexes.toSorted((a, b) => position(a) - position(b));
      return { order, span: position(order.at(-1)!) - position(order[0]!) };
    },
  );
  const { order } = orders.toSorted((a, b) => b.span - a.span)[0]!;
  const middle = order.length >> 1;
  return [order.slice(0, middle), order.slice(middle)].flatMap((half) =>
    halved(samples, half, times - 1),
  );
}

function gapFor(samples: Sample[]): number {
  const lon = meanOf(samples, (sample) => sample.lon);
  const lat = meanOf(samples, (sample) => sample.lat);
  const radiusKm = meanOf(samples, (sample) => roughKm([lon, lat], sample.lon, sample.lat));
  return Math.min(GAP_KM[1], Math.max(GAP_KM[0], Math.round(10 * GAP_PER_RADIUS * radiusKm) / 10));
}

/** `judged` is the fitted samples themselves, or those of a second file. */
export function holdOut(fitted: Sample[], judged: Sample[]): HoldOut {
  const gapKm = gapFor(fitted);
  const keys = valuesOf(fitted, ({ lon, lat }) => cellKey(lon, lat, gapKm));
  const areas = halved(judged, [...judged.keys()], HALVINGS).map((indexes) => {
    const near = new Set<number>();
    for (const index of indexes)
      for (const east of STEPS)
        for (const north of STEPS)
          near.add(cellKey(judged[index]!.lon, judged[index]!.lat, gapKm, east, north));
    const far = fitted.filter((_, index) => !near.has(keys[index]!));
    return {
      judged: indexes,
      training: far.length === fitted.length ? undefined : thinned(far, MAX_TRAINING),
    };
  });
  return { gapKm, areas };
}

/** `whole` is the fit on everything, and `refit` makes one on a part. */
export function heldOutDb(
  { areas }: HoldOut,
  samples: Sample[],
  whole: Predict,
  refit: (training: Sample[]) => Predict,
): Float64Array {
  const predictedDb = new Float64Array(samples.length);
  for (const { judged, training } of areas) {
    const predict = training ? refit(training) : whole;
    for (const index of judged) predictedDb[index] = predict(samples[index]!);
  }
  return predictedDb;
}
