import { msg, type Message } from '../text/message.ts';
import { attempt } from '../text/problems.ts';
import { resolvePath, storedValue, withValues } from './edit.ts';
import type { Scenario } from './scenario.ts';

/** What the scenario was fitted on, and whether its values are still those of the fit. */
export function calibrationNote(scenario: Scenario): Message | undefined {
  if (!scenario.calibration) return undefined;
  const {
    measurements,
    points,
    frequencyMhz,
    distancesKm,
    rmseBeforeDb,
    rmseAfterDb,
    model,
    values,
  } = scenario.calibration;
  const note = msg(
    'Calibrated on {name}: {points} points at {frequency} MHz, {from} to {to} km out. Validated RMSE {where}: {after} dB, against {before} dB before.',
    {
      name: measurements || msg('a drive test'),
      points,
      frequency: frequencyMhz,
      from: distancesKm[0]!,
      to: distancesKm[1]!,
      where: model === 'terrain' ? msg('over terrain') : msg('on a flat earth'),
      after: rmseAfterDb,
      before: rmseBeforeDb,
    },
  );
  const isKept = ([path, value]: [string, unknown]) =>
    attempt(() => {
      const { key, classes } = resolvePath(scenario, path);
      return storedValue(scenario, classes[0]!, key);
    }) === value;
  return Object.entries(values).every(isKept)
    ? note
    : msg('{note} Its tuned values have been edited since.', { note });
}

/** The scenario with the measured scatter as the σ of slow fading. */
export function withMeasuredSigma(scenario: Scenario): Scenario {
  return scenario.calibration
    ? withValues(scenario, { fadingSigmaDb: scenario.calibration.sigmaDb })
    : scenario;
}
