// The standard models, to stand beside the scenario's.
import { withValues } from '../../plan/edit.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { MODELS } from '../../radio/models/index.ts';
import { msg } from '../../text/message.ts';
import { attempt, InputError } from '../../text/problems.ts';
import { errorsOf, valuesOf } from './fit/errors.ts';
import { flatPredictor } from './fit/flat.ts';
import type { Calibration } from './result.ts';
import type { Sample } from './survey/samples.ts';

const RIVALS = [
  { id: 'free-space', label: MODELS['free-space'].label, values: { model: 'free-space' } },
  { id: 'hata-urban', label: 'Hata, urban', values: { model: 'hata', environment: 'urban' } },
  {
    id: 'hata-suburban',
    label: 'Hata, suburban',
    values: { model: 'hata', environment: 'suburban' },
  },
  { id: 'hata-open', label: 'Hata, open', values: { model: 'hata', environment: 'open' } },
  { id: 'rma-nlos', label: MODELS['rma-nlos'].label, values: { model: 'rma-nlos' } },
  { id: 'uma-nlos', label: MODELS['uma-nlos'].label, values: { model: 'uma-nlos' } },
];

/** A model that is undefined at the measured frequency or heights is left out. */
export function rivalErrors(scenario: Scenario, samples: Sample[]): Calibration['models'] {
  return RIVALS.flatMap(({ id, label, values }) => {
    const predict = flatPredictor(withValues(scenario, { ...(values as object), correctionDb: 0 }));
    const predictedDb = attempt(() => valuesOf(samples, predict));
    return predictedDb instanceof InputError
      ? []
      : [{ id, label: msg(label), ...errorsOf(samples, predictedDb) }];
  });
}
