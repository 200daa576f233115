import { msg, type Message } from '../text/message.ts';
import { attempt } from '../text/problems.ts';
import { resolvePath, storedValue, withValues, type Changes } from './edit.ts';
import type { Scenario } from './scenario.ts';

/** Those of the values that a calibration set which are still in place. */
export function keptValues(scenario: Scenario): Changes {
  const stored = (path: string) =>
    attempt(() => {
      const { key, classes } = resolvePath(scenario, path);
      return storedValue(scenario, classes[0]!, key);
    });
  const values = Object.entries(scenario.calibration?.values ?? {});
  return Object.fromEntries(values.filter(([path, value]) => stored(path) === value));
}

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
  return Object.keys(keptValues(scenario)).length === Object.keys(values).length
    ? note
    : msg('{note} Its tuned values have been edited since.', { note });
}

/** The scenario with the measured scatter as the σ of slow fading. */
export function withMeasuredSigma(scenario: Scenario): Scenario {
  return scenario.calibration
    ? withValues(scenario, { fadingSigmaDb: scenario.calibration.sigmaDb })
    : scenario;
}
