// Reach as a picture: margin, best server and number of sites for each cell of a frame.
import type { Bounds } from '../../geo/bounds.ts';
import type { Cells } from '../../geo/cells.ts';
import { Frame } from '../../geo/raster.ts';
import type { ReachField as FieldOn } from '../footprints/footprints.ts';
import { footprintsOf, mastsIn } from '../footprints/of-network.ts';
import type { Network } from '../network.ts';
import type { Question } from '../paths/search.ts';
import { finish, type Work } from '../work/work.ts';

export type ReachField = FieldOn<Frame>;

/** A frame of about `cells` cells, or fewer if they would be smaller than `finestCellKm`. */
export function frameOver(bounds: Bounds, cells: number, finestCellKm = 0): Frame {
  const cellKm = Math.sqrt(((bounds[2] - bounds[0]) * (bounds[3] - bounds[1])) / cells);
  return new Frame(bounds, Math.max(finestCellKm, cellKm), 1);
}

/** Unless `beyondReach` is false, land that is out of reach gets its negative margin and best server too. */
export function fieldWork<On extends Cells>(
  network: Network,
  frame: On,
  { beyondReach = true, enough }: Question = {},
): Work<FieldOn<On>> {
  return footprintsOf(network).field(mastsIn(network), frame, { beyondReach, enough });
}

export function reachField(network: Network, frame: Frame, question?: Question): ReachField {
  return finish(fieldWork(network, frame, question));
}
