import { SIGNAL_FIELDS } from '../../../../network/signal/options.ts';
import { NumberField } from '../../../controls/NumberInput.tsx';
import { useLoad, useLoadStore } from '../../../state/load.ts';

const LOAD_PERCENT = {
  ...SIGNAL_FIELDS.load,
  unit: '%',
  max: 100,
  default: 100,
  integer: true,
  usual: [0, 100, 5],
} as const;

export function LoadField() {
  return (
    <NumberField
      parameter={LOAD_PERCENT}
      value={Math.round(100 * useLoad())}
      onChange={(percent) => useLoadStore.setState({ load: percent! / 100 })}
    />
  );
}
