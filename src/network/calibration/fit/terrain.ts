// The fit over terrain: the weight of diffraction, an extra slope, and an offset for each class.
import { withValues, type Changes } from '../../../plan/edit.ts';
import { CLASS_PARAMETERS, SCENARIO_PARAMETERS } from '../../../plan/parameters/index.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { rounded } from '../lists.ts';
import { observationsOf, patchCount, valuesOf, type Predict } from './errors.ts';
import { regress } from './regress.ts';
import { centred, classTerms, narrowed, SLOPE_SD_DB, type Tuner } from './tuning.ts';

// P.1812 has the clutter in it already, so the classes share most of their offset.
const SHARED_SD_DB = 10;
const CLASS_SD_DB = 5;
const WEIGHT_SD = 0.3;

/** As in `link` and the kernel. */
export function terrainPredictor({
  diffractionWeight,
  terrainSlopeDb,
  classes,
}: Scenario): Predict {
  return ({ freeSpaceDb, diffractionDb, distanceKm, classIndex }) =>
    freeSpaceDb +
    diffractionWeight * diffractionDb +
    terrainSlopeDb * Math.log10(distanceKm) +
    classes[classIndex]!.terrainOffsetDb;
}

export const tuneTerrain: Tuner = (scenario, samples) => {
  const patches = patchCount(samples);
  const decades = centred(samples, ({ distanceKm }) => Math.log10(distanceKm));
  const diffraction = centred(samples, ({ diffractionDb }) => diffractionDb);
  const room = (key: 'terrainSlopeDb' | 'diffractionWeight') =>
    [
      SCENARIO_PARAMETERS[key].min - scenario[key],
      SCENARIO_PARAMETERS[key].max - scenario[key],
    ] as const;
  const offsets = classTerms(samples, CLASS_SD_DB);
  const predictedDb = valuesOf(samples, terrainPredictor(scenario));
  const { coefficients, pinned } = regress(
    observationsOf(samples, predictedDb, patches / samples.length),
    [
      { values: valuesOf(samples, () => 1), priorSd: narrowed(SHARED_SD_DB, patches) },
      {
        values: decades.values,
        priorSd: narrowed(SLOPE_SD_DB, patches),
        bounds: room('terrainSlopeDb'),
      },
      {
        values: diffraction.values,
        priorSd: narrowed(WEIGHT_SD, patches),
        bounds: room('diffractionWeight'),
      },
      ...offsets,
    ],
  );
  const [centreDb = 0, slopeDb = 0, weight = 0, ...ownDb] = coefficients;
  const sharedDb = centreDb - slopeDb * decades.mean - weight * diffraction.mean;
  const changes: Changes = {
    diffractionWeight: rounded(scenario.diffractionWeight + weight, 3),
    terrainSlopeDb: rounded(scenario.terrainSlopeDb + slopeDb),
  };
  const { min, max } = CLASS_PARAMETERS.terrainOffsetDb;
  scenario.classes.forEach(({ id, terrainOffsetDb }, index) => {
    const classDb = ownDb[offsets.findIndex(({ classIndex }) => classIndex === index)] ?? 0;
    const offsetDb = terrainOffsetDb + sharedDb + classDb;
    changes[`${id}.terrainOffsetDb`] = rounded(Math.min(max, Math.max(min, offsetDb)));
  });
  return {
    changes,
    predict: terrainPredictor(withValues(scenario, changes)),
    atBound: pinned.includes(true),
  };
};
