import { seededRandom } from '../random.ts';

/** Smooth values from about −1 to 1 over the plane, with features about one unit wide. */
export type Noise = (x: number, y: number) => number;

const PERIOD = 256;
// Each octave is turned against the last, so that their lattices do not line up.
const [TURN_COS, TURN_SIN] = [0.8, 0.6];

/** Gradient noise. Each further octave is half as wide, and `gain` times as strong. */
export function seededNoise(seeds: number[], octaves: number, gain = 0.5): Noise {
  const random = seededRandom(...seeds);
  const shuffled = Uint8Array.from({ length: PERIOD }, () => random() * PERIOD);
  const gradients = Float64Array.from({ length: 2 * PERIOD }, () => 2 * random() - 1);

  function slopeFrom(column: number, row: number, x: number, y: number): number {
    const at = 2 * shuffled[(shuffled[column & (PERIOD - 1)]! + row) & (PERIOD - 1)]!;
    return gradients[at]! * (x - column) + gradients[at + 1]! * (y - row);
  }

  function octaveAt(x: number, y: number): number {
    const column = Math.floor(x);
    const row = Math.floor(y);
    const lower = ease(slopeFrom(column, row, x, y), slopeFrom(column + 1, row, x, y), x - column);
    const upper = ease(
      slopeFrom(column, row + 1, x, y),
      slopeFrom(column + 1, row + 1, x, y),
      x - column,
    );
    return 2 * ease(lower, upper, y - row);
  }

  return (x, y) => {
    let sum = 0;
    for (let octave = 0, weight = 1; octave < octaves; octave++, weight *= gain) {
      sum += weight * octaveAt(x, y);
      const turnedX = 2 * (TURN_COS * x - TURN_SIN * y) + 0.3;
      y = 2 * (TURN_SIN * x + TURN_COS * y) + 0.7;
      x = turnedX;
    }
    return sum;
  };
}

function ease(from: number, to: number, share: number): number {
  return from + (to - from) * share * share * (3 - 2 * share);
}
