// The flat-earth fit: a correction for each measured class or, where the slope is wrong too, a line.
import { propagationOf } from '../../../plan/cell.ts';
import { withValues, type Changes } from '../../../plan/edit.ts';
import { CLASS_PARAMETERS } from '../../../plan/parameters/index.ts';
import type { Scenario, ScenarioClass } from '../../../plan/scenario.ts';
import { assertPossible, lossDb, type Propagation } from '../../../radio/propagation.ts';
import { rounded } from '../lists.ts';
import type { Link } from '../survey/links.ts';
import type { Sample } from '../survey/samples.ts';
import { observationsOf, patchCount, valuesOf, type Predict } from './errors.ts';
import { regress } from './regress.ts';
import { centred, classTerms, narrowed, SLOPE_SD_DB, type Tuner } from './tuning.ts';

/** Hata's three curves span nearly 30 dB. */
const OFFSET_SD_DB = 15;
/** No loss grows more slowly than in free space for long, and a plan extrapolates. */
const MIN_SLOPE_DB = 20;
/** Akaike's price of one more value, in log likelihood. */
const PRICE_OF_SLOPE = 1;
const LINE_ENDS_KM = [1, 10] as const;

type Curve = (distanceKm: number) => number;

function measured(path: Propagation, { link, deviceHeightM }: Sample): Propagation {
  const { frequencyMhz, mastHeightM } = link;
  return { ...path, frequencyMhz, baseHeightM: mastHeightM, mobileHeightM: deviceHeightM };
}

function lineOf(path: Propagation) {
  const [interceptDb, farDb] = LINE_ENDS_KM.map((distanceKm) => lossDb(path, distanceKm));
  return { interceptDb: interceptDb!, slopeDb: farDb! - interceptDb! };
}

/** Asks for a curve once for each link and class. */
function byCurves(curveOf: (sample: Sample) => Curve): Predict {
  const curves = new Map<Link, Curve[]>();
  return (sample) => {
    const own = curves.get(sample.link) ?? curves.set(sample.link, []).get(sample.link)!;
    return (own[sample.classIndex] ??= curveOf(sample))(sample.distanceKm);
  };
}

/** A line that names no frequency or height is the same at any, and stays so. */
const isTyped = (entry: ScenarioClass) =>
  entry.model === 'custom' &&
  !(entry.lineFrequencyMhz ?? entry.lineMastHeightM ?? entry.lineDeviceHeightM);

/** The scenario's models, at the frequency and heights of each measurement. */
export function flatPredictor(scenario: Scenario): Predict {
  return byCurves((sample) => {
    const path = measured(propagationOf(scenario, scenario.classes[sample.classIndex]!), sample);
    assertPossible(path);
    if (path.model !== 'custom') return (distanceKm) => lossDb(path, distanceKm);
    // Carrying a line is slow, so it is done once.
    const { interceptDb, slopeDb } = lineOf(path);
    return (distanceKm) => interceptDb + slopeDb * Math.log10(distanceKm);
  });
}

const clamped = (key: 'correctionDb' | 'interceptDb' | 'slopeDbPerDecade', value: number) =>
  rounded(Math.min(CLASS_PARAMETERS[key].max, Math.max(CLASS_PARAMETERS[key].min, value)));

export const tuneFlat: Tuner = (scenario, samples) => {
  const patches = patchCount(samples);
  const offsets = classTerms(samples, OFFSET_SD_DB);
  const entries = offsets.map(({ classIndex }) => scenario.classes[classIndex]!);
  const against = (predict: Predict) =>
    observationsOf(samples, valuesOf(samples, predict), patches / samples.length);
  const corrected = regress(against(flatPredictor(scenario)), offsets);

  const lines = entries.map((entry) => lineOf(propagationOf(scenario, entry)));
  const asLines: Changes = {};
  function setLine(index: number, interceptDb: number, slopeDb: number, changes: Changes): void {
    const entry = entries[index]!;
    if (!isTyped(entry)) {
      changes[`${entry.id}.model`] = 'custom';
      changes[`${entry.id}.lineFrequencyMhz`] = scenario.frequencyMhz;
      changes[`${entry.id}.lineMastHeightM`] = entry.mastHeightM;
      changes[`${entry.id}.lineDeviceHeightM`] = entry.deviceHeightM;
    }
    changes[`${entry.id}.interceptDb`] = clamped('interceptDb', interceptDb);
    changes[`${entry.id}.slopeDbPerDecade`] = clamped('slopeDbPerDecade', slopeDb);
    changes[`${entry.id}.correctionDb`] = 0;
  }
  lines.forEach(({ interceptDb, slopeDb }, index) => setLine(index, interceptDb, slopeDb, asLines));
  const slopesDb = lines.map(({ slopeDb }) => slopeDb);
  const decades = centred(samples, ({ distanceKm }) => Math.log10(distanceKm));
  const sloped = regress(against(flatPredictor(withValues(scenario, asLines))), [
    ...offsets,
    {
      values: decades.values,
      priorSd: narrowed(SLOPE_SD_DB, patches),
      bounds: [
        Math.min(0, MIN_SLOPE_DB - Math.min(...slopesDb)),
        CLASS_PARAMETERS.slopeDbPerDecade.max - Math.max(...slopesDb),
      ],
    },
  ]);

  const needsLine = sloped.cost + PRICE_OF_SLOPE < corrected.cost;
  const extraDb = sloped.coefficients.at(-1)!;
  const changes: Changes = {};
  entries.forEach(({ id, correctionDb }, index) => {
    const { interceptDb, slopeDb } = lines[index]!;
    const shiftDb = sloped.coefficients[index]! - extraDb * decades.mean;
    if (needsLine) setLine(index, interceptDb + shiftDb, slopeDb + extraDb, changes);
    else
      changes[`${id}.correctionDb`] = clamped(
        'correctionDb',
        correctionDb + corrected.coefficients[index]!,
      );
  });
  return {
    changes,
    predict: flatPredictor(withValues(scenario, changes)),
    atBound: needsLine && sloped.pinned.at(-1)!,
  };
};
