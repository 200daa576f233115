// What a report's map shows over terrain, where the cells no longer tell what is in reach.
import type { Ring } from '../../geo/bounds.ts';
import { traceContour } from '../../geo/contour.ts';
import { footprintsOf } from '../../network/footprints/of-network.ts';
import type { Network } from '../../network/network.ts';
import { fieldWork, frameOver } from '../../network/reach/field.ts';
import type { Work } from '../../network/work/work.ts';

// About a third of a millimetre each on A4.
const CELLS = 2e5;

/** In the area's plane, to be filled by the even-odd rule. */
export interface MapGaps {
  outOfReach: Ring[];
  withoutGround: Ring[];
}

/** undefined on a flat earth. */
export function* mapGapsWork(network: Network): Work<MapGaps | undefined> {
  const { area, scenario, ground } = network;
  if (!ground) return undefined;
  const frame = frameOver(area.boundsKm, CELLS, footprintsOf(network).finestCellKm);
  const question = { beyondReach: false, enough: 1 };
  const { classIndex, sitesInReach } = yield* fieldWork(network, frame, question);
  const land = frame.mask(scenario.classes.map(({ id }) => area.shape(id)));
  const outline = (isIn: (at: number) => boolean) =>
    traceContour(
      land.map((isLand, at) => Number(isLand && isIn(at))),
      [frame.width, frame.height],
      0.5,
    ).map((ring) => ring.map((value, i) => (i % 2 ? frame.yKm(value) : frame.xKm(value))));
  return {
    outOfReach: outline((at) => classIndex[at]! >= 0 && sitesInReach[at] === 0),
    withoutGround: outline((at) => classIndex[at]! < 0),
  };
}
