// The signal as a picture.
import type { Cells } from '../../geo/cells.ts';
import { blankField } from '../footprints/blank-field.ts';
import { tracedOf } from '../footprints/of-network.ts';
import { centresOf } from '../footprints/traced/painter.ts';
import type { Network } from '../network.ts';
import type { Work } from '../work/work.ts';
import { airOf, hearWork, type CellId } from './air.ts';
import { MEASURE_OF, type SignalLayer } from './layers.ts';
import { levelsOf } from './levels.ts';
import { loadOf, type SignalOptions } from './options.ts';
import { signalBasis, type SignalBasis } from './signal.ts';

export interface SignalField<On extends Cells> {
  frame: On;
  /** -1 off the planned land, and where the ground is missing. */
  classIndex: Int8Array;
  isInReach(at: number): boolean;
  /** By cell of the frame; NaN where no site is heard. A server is its cell's position, counted from 1. */
  layer(name: SignalLayer, load?: number): Float32Array;
  cells: CellId[];
  basis: SignalBasis;
}

export function* signalFieldWork<On extends Cells>(
  network: Network,
  frame: On,
  options: SignalOptions = {},
): Work<SignalField<On>> {
  const air = airOf(network, options);
  const basis = signalBasis(air, loadOf(options));
  const { classIndex } = blankField(network.scenario, network.area, frame);
  tracedOf(network, network.ground).known.clearUnknown(frame, classIndex);
  const { points, cellOf } = centresOf({ frame, classIndex });
  const heard = yield* hearWork(air, points);
  const reached = new Uint8Array(frame.size);
  cellOf.forEach((at, point) => (reached[at] = Number(heard.marginDb[point]! >= 0)));

  function layer(name: SignalLayer, load = basis.load): Float32Array {
    const valueAt =
      name === 'server'
        ? (point: number) => heard.server[point]! + 1
        : levelsOf(air, points.classIndex, heard, load)[MEASURE_OF[name]];
    const values = new Float32Array(frame.size).fill(NaN);
    for (let point = 0; point < cellOf.length; point++)
      if (heard.server[point]! >= 0) values[cellOf[point]!] = valueAt(point);
    return values;
  }
  return {
    frame,
    classIndex,
    isInReach: (at) => reached[at] === 1,
    layer,
    cells: air.cells,
    basis,
  };
}
