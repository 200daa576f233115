import { msg, type Message } from '../text/message.ts';
import { InputError, warning, type Warning } from '../text/problems.ts';
import { largestWhere } from './bisect.ts';
import { MODELS, type ModelId } from './models/index.ts';
import type { Limits, Path, Quantity } from './models/model.ts';

export const MIN_RANGE_KM = 0.001;
/** Half way round the earth. */
export const MAX_RANGE_KM = 20_000;

export interface Propagation extends Path {
  model: ModelId;
  correctionDb: number;
}

export function lossDb(propagation: Propagation, distanceKm: number): number {
  return MODELS[propagation.model].lossDb(propagation, distanceKm) + propagation.correctionDb;
}

/** The distance at which the loss reaches `maxLossDb`: 0 if exceeded at once, Infinity if never on earth. */
export function rangeKm(propagation: Propagation, maxLossDb: number): number {
  const closes = (distanceKm: number) => lossDb(propagation, distanceKm) <= maxLossDb;
  if (!closes(MIN_RANGE_KM)) return 0;
  if (closes(MAX_RANGE_KM)) return Infinity;
  return Math.exp(
    largestWhere(Math.log(MIN_RANGE_KM), Math.log(MAX_RANGE_KM), (ln) => closes(Math.exp(ln))),
  );
}

const QUANTITIES: Record<Quantity, { label: string; unit: string }> = {
  frequencyMhz: { label: 'Frequency', unit: 'MHz' },
  distanceKm: { label: 'Distance', unit: 'km' },
  baseHeightM: { label: 'Mast height', unit: 'm' },
  mobileHeightM: { label: 'Device height', unit: 'm' },
};

function breaches(limits: Limits, propagation: Propagation, distanceKm?: number) {
  return (Object.keys(limits) as Quantity[]).flatMap((field) => {
    const [min, max] = limits[field]!;
    const value = field === 'distanceKm' ? distanceKm : propagation[field];
    if (value === undefined || (value >= min && value <= max)) return [];
    const { label, unit } = QUANTITIES[field];
    const allowed =
      min === max
        ? msg('{min} {unit}', { min, unit })
        : msg('{min} to {max} {unit}', { min, max, unit });
    const model = msg(MODELS[propagation.model].label);
    return [{ field, value, unit, allowed, model, quantity: msg(label) }];
  });
}

/** Throws where the model's formula is undefined. */
export function assertPossible(propagation: Propagation): void {
  const [breach] = breaches(MODELS[propagation.model].possible, propagation);
  if (!breach) return;
  const detail = msg('{field} is {value} {unit}, but {model} allows {allowed}.', breach);
  throw new InputError('bad-value', detail, breach);
}

/** One warning for each quantity for which the model is extrapolated. */
export function validityWarnings(
  propagation: Propagation,
  distanceKm: number,
  subject?: Message | string,
): Warning[] {
  return breaches(MODELS[propagation.model].trusted, propagation, distanceKm).map((breach) => {
    const detail = msg(
      '{quantity} {value} {unit} is outside the validity of {model} ({allowed}); the result is extrapolated.',
      breach,
    );
    return warning(
      'outside-model',
      subject ? msg('{subject}: {detail}', { subject, detail }) : detail,
    );
  });
}
