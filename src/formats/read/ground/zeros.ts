// Some files fill what they lack with 0, and do not say so. Land slopes down to the sea, but stands as a wall around such a patch.
import { NO_HEIGHT, packHeight, unpackHeight, type Layer } from '../../../geo/ground/ground.ts';
import { msg, type Message } from '../../../text/message.ts';
import { gridResolutionM } from './grid.ts';

const ZERO = packHeight(0);
const NOTABLE_KM2 = 1;
const WALL_M = 30;
/** Posts from the rim. Resampling blurs the nearer ones. */
const BEYOND_BLUR = 3;

export function zeroNotes({ grid, values }: Layer<Uint16Array>): Message[] {
  const { width } = grid;
  let [zeros, rim, walls] = [0, 0, 0];
  function look(at: number, step: number): void {
    if (values[at + step] === ZERO) return;
    const [near, far] = [values[at + BEYOND_BLUR * step], values[at + 2 * BEYOND_BLUR * step]];
    if (!near || !far || values[at + step] === NO_HEIGHT) return;
    rim++;
    // An even slope would be twice as high at twice the distance.
    if (unpackHeight(near) > Math.max(WALL_M, unpackHeight(far) / 1.4)) walls++;
  }
  for (let at = values.indexOf(ZERO); at >= 0; at = values.indexOf(ZERO, at + 1)) {
    zeros++;
    if (at % width >= 2 * BEYOND_BLUR) look(at, -1);
    if (at % width < width - 2 * BEYOND_BLUR) look(at, 1);
    look(at, -width);
    look(at, width);
  }
  const areaKm2 = zeros * (gridResolutionM(grid) / 1000) ** 2;
  if (areaKm2 < NOTABLE_KM2 || walls <= 0.75 * rim) return [];
  return [
    msg(
      '{area} km² lie at exactly 0 m right beside high ground, and were taken as real. If 0 stands for no data, declare it, as with "gdal_translate -a_nodata 0".',
      { area: Number(areaKm2.toPrecision(2)) },
    ),
  ];
}
