import type { Parameter } from '../../../plan/parameters/definition.ts';
import type { SignalOptions } from '../options.ts';

export interface TuneOptions extends SignalOptions {
  seed?: number | undefined;
  maxTiltDeg?: number | undefined;
  maxTurnDeg?: number | undefined;
}

const whole = { group: 'general', integer: true, min: 0 } as const;

export const TUNE_FIELDS = {
  maxTiltDeg: {
    ...whole,
    label: 'Greatest tilt',
    help: 'Of a beam below the horizon, mechanical and electrical together.',
    unit: '°',
    max: 45,
    default: 15,
    usual: [0, 20, 1],
  },
  maxTurnDeg: {
    ...whole,
    label: 'Greatest turn',
    help: 'Of a sector from where it points now. With 0, only tilts change.',
    unit: '°',
    max: 180,
    default: 60,
    usual: [0, 90, 5],
  },
  seed: {
    ...whole,
    label: 'Seed',
    help: 'The same seed gives the same result.',
    unit: '',
    max: 1e9,
    default: 1,
    usual: [0, 100, 1],
  },
} as const satisfies Record<string, Parameter>;
