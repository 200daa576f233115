// Whether signals beyond the floor left a row. Taken wrongly, that moves a range by a quarter or more.
import { fromDb, toDb } from '../../../radio/decibels.ts';
import { msg } from '../../../text/message.ts';
import { thinned } from '../lists.ts';
import { leaveOut, type LeftOut } from '../measurements.ts';
import { ROUNDING_DB, type Floor } from '../survey/floor.ts';
import { CLEAR_OF_NOISE_DB } from '../survey/links.ts';
import type { Sample } from '../survey/samples.ts';
import { observationsOf, patchCount, valuesOf, VAGUE_SD_DB } from './errors.ts';
import { LN_SQRT_TAU, lnTail, regress, type Term } from './regress.ts';
import { centred, classTerms } from './tuning.ts';

const MAX_SAMPLES = 10_000;
const USUAL_LOSS_DB = 130;
/** In log likelihood: about one chance in a thousand, and less where the figures look cut off already. */
const PROOF = { usual: 8, cutOff: 1.5 };
/** Noise is fitted to the very figures that judge it. Three fitted values seldom gain this by chance. */
const PROOF_OF_NOISE = 4;

/** Enough of a model to judge a floor by, before any is tuned. */
function roughTerms(samples: Sample[]): Term[] {
  return [
    ...classTerms(samples, VAGUE_SD_DB),
    centred(samples, ({ distanceKm }) => Math.log10(distanceKm)),
    centred(samples, ({ link }) => Math.log10(link.mastHeightM)),
    centred(samples, ({ diffractionDb }) => diffractionDb || 0),
  ].map(({ values }) => ({ values, priorSd: VAGUE_SD_DB }));
}

const sumAt = (terms: Term[], coefficients: number[], at: number) =>
  terms.reduce((total, { values }, term) => total + coefficients[term]! * values[at]!, 0);

/**
 * The squares short of the floor can be fitted alone, whatever became of the others. If they call for
 * more loss than the fit with those at the floor gives, too few lie there (Hausman, Econometrica 46, 1978).
 */
function lacksRows(all: Sample[], proof: number): boolean {
  const samples = thinned(all, MAX_SAMPLES);
  const weight = patchCount(samples) / samples.length;
  const terms = roughTerms(samples);
  const level = valuesOf(samples, () => USUAL_LOSS_DB);
  const whole = regress(observationsOf(samples, level, weight), terms);

  const exact = [...samples.keys()].filter((at) => !samples[at]!.atFloor);
  const data = observationsOf(
    exact.map((at) => ({ ...samples[at]!, cutDb: samples[at]!.floorDb })),
    Float64Array.from(exact, (at) => USUAL_LOSS_DB + sumAt(terms, whole.coefficients, at)),
    weight,
  );
  const own = regress(
    data,
    terms.map((term) => ({ ...term, values: Float64Array.from(exact, (at) => term.values[at]!) })),
  );
  const moreDb = exact.reduce((total, at) => total + sumAt(terms, own.coefficients, at), 0);
  return moreDb > 0 && regress(data, []).cost - own.cost > proof;
}

function clearOfNoise(sample: Sample): Sample {
  const floorDb = sample.floorDb - CLEAR_OF_NOISE_DB;
  const { lossDb } = sample;
  return { ...sample, floorDb, lossDb: Math.min(lossDb, floorDb), atFloor: lossDb >= floorDb };
}

/** Even clear of it, noise at the floor adds its power to the signal's. */
function lessNoise(sample: Sample): Sample {
  const clear = clearOfNoise(sample);
  return { ...clear, lossDb: clear.lossDb - toDb(1 - fromDb(clear.lossDb - sample.floorDb)) };
}

/**
 * Noise crowds the figures before a floor, but so does a drive that is mostly near it. Each account is fitted,
 * and noise must be clearly the likelier. Both are told of a square near the floor only that it is near.
 */
function isNoise(all: Sample[]): boolean {
  const samples = thinned(all, MAX_SAMPLES);
  const clear = samples.map(clearOfNoise);
  if (clear.every(({ atFloor }) => atFloor)) return false;
  const terms = roughTerms(samples);
  const level = valuesOf(samples, () => USUAL_LOSS_DB);
  function lnLikelihood(fitted: Sample[]): number {
    const data = observationsOf(fitted, level, patchCount(samples) / samples.length);
    const { coefficients, sigmaDb } = regress(data, terms);
    return clear.reduce((total, { lossDb, atFloor }, at) => {
      const meanDb = USUAL_LOSS_DB + sumAt(terms, coefficients, at);
      const [z, cut] = [(lossDb - meanDb) / sigmaDb, (fitted[at]!.cutDb - meanDb) / sigmaDb];
      const lnKept = cut === Infinity ? 0 : lnTail(-cut);
      if (atFloor) return total + Math.log1p(-Math.exp(lnTail(-z) - lnKept));
      return total - (z * z) / 2 - LN_SQRT_TAU - Math.log(sigmaDb) - lnKept;
    }, 0);
  }
  const cut = samples.map((sample) => ({ ...sample, atFloor: false, cutDb: sample.floorDb }));
  return lnLikelihood(clear) - lnLikelihood(cut) > PROOF_OF_NOISE;
}

/** Adds to `leftOut` the squares beyond a floor at which most signals were lost. */
export function allowForLostRows(
  { kind, stepDb, hasHump, isCutOff }: Floor,
  samples: Sample[],
  leftOut: LeftOut[],
): { kind: Floor['kind']; samples: Sample[] } {
  if (kind !== 'reached' && kind !== 'truncated') return { kind, samples };
  if (hasHump && isNoise(samples)) return { kind: 'noise', samples: samples.map(lessNoise) };
  if (kind === 'reached' && !lacksRows(samples, isCutOff ? PROOF.cutOff : PROOF.usual))
    return { kind: 'censored', samples };
  const stray = msg('lies beyond the floor, where most signals left no row');
  return {
    kind: 'truncated',
    samples: samples.flatMap((sample) => {
      const cutDb = sample.floorDb + (stepDb || ROUNDING_DB);
      if (sample.meanDb < cutDb) return { ...sample, lossDb: sample.meanDb, atFloor: false, cutDb };
      leaveOut(leftOut, stray, sample.firstLine, sample.rows);
      return [];
    }),
  };
}
