import type { ModelId } from '../radio/models/index.ts';
import type { Environment } from '../radio/models/model.ts';
import {
  assertPossible,
  lossDb,
  MAX_RANGE_KM,
  MIN_RANGE_KM,
  validityWarnings,
  type Propagation,
} from '../radio/propagation.ts';
import type { Warning } from '../text/problems.ts';
import type { Parameter } from './parameters/definition.ts';
import { PARAMETERS } from './parameters/index.ts';
import { readValue } from './parameters/validation.ts';

export interface PathLossQuery {
  frequencyMhz: number;
  distanceKm: number;
  /** Default 30. */
  baseHeightM?: number;
  /** Default 1.5. */
  mobileHeightM?: number;
  /** Default urban. */
  environment?: Environment;
  /** Default hata. */
  model?: ModelId;
  interceptDb?: number;
  slopeDbPerDecade?: number;
  correctionDb?: number;
}

export const PATH_LOSS_FIELDS: Record<keyof PathLossQuery, Parameter> = {
  frequencyMhz: { ...PARAMETERS.frequencyMhz, help: 'Carrier frequency.' },
  distanceKm: {
    group: 'cell',
    label: 'Distance',
    help: 'On the ground.',
    required: true,
    unit: 'km',
    min: MIN_RANGE_KM,
    max: MAX_RANGE_KM,
    default: 1,
    usual: [0.1, 100, 0.1],
  },
  baseHeightM: PARAMETERS.mastHeightM,
  mobileHeightM: PARAMETERS.deviceHeightM,
  environment: PARAMETERS.environment,
  model: { ...PARAMETERS.model, help: 'The formula to use.' },
  interceptDb: PARAMETERS.interceptDb,
  slopeDbPerDecade: PARAMETERS.slopeDbPerDecade,
  correctionDb: PARAMETERS.correctionDb,
};

export const REQUIRED_PATH_LOSS_FIELDS = new Set(['frequencyMhz', 'distanceKm']);

/** The median loss of one path, with a warning wherever the model is extrapolated. */
export function pathLoss(query: PathLossQuery): { pathLossDb: number; warnings: Warning[] } {
  const values = Object.entries(PATH_LOSS_FIELDS).map(([field, parameter]) => {
    const fallback = REQUIRED_PATH_LOSS_FIELDS.has(field) ? undefined : parameter.default;
    return [field, readValue(parameter, field, query[field as keyof PathLossQuery] ?? fallback)];
  });
  const path = Object.fromEntries(values) as Propagation & { distanceKm: number };
  assertPossible(path);
  return {
    pathLossDb: lossDb(path, path.distanceKm),
    warnings: validityWarnings(path, path.distanceKm),
  };
}
