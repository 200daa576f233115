// A drill as a picture, and as outlines.
import { boundsOf, type Bounds, type Ring } from '../../geo/bounds.ts';
import { traceMask } from '../../geo/contour.ts';
import type { Frame } from '../../geo/raster.ts';
import { footprintsOf } from '../footprints/of-network.ts';
import type { Mast } from '../footprints/ranges.ts';
import type { Network } from '../network.ts';
import { frameOver } from '../reach/field.ts';
import type { Work } from '../work/work.ts';
import { splitMasts } from './darkness.ts';
import type { Drill } from './drill.ts';
import { mastsOn, type Stand } from './stands.ts';

/** What becomes of a cell. `none` is off the planned land, and `never` was out of reach before too. */
export const FATES = ['none', 'kept', 'never', 'dark', 'won'] as const;
export type Fate = (typeof FATES)[number];

export type Pictured = Pick<Drill, 'failed' | 'settings'> & { deployables: Stand[] };

/** Each cell's position in `FATES`. */
export function* fatesWork(network: Network, drill: Pictured, frame: Frame): Work<Uint8Array> {
  const { failing, holding } = splitMasts(network, drill.failed);
  const deployed = mastsOn(network, drill.deployables, drill.settings.deployableHeightM);
  const fieldOf = (masts: Mast[]) => footprintsOf(network).field(masts, frame, { enough: 1 });
  const { classIndex, sitesInReach: kept } = yield* fieldOf(holding);
  const had = (yield* fieldOf(failing)).sitesInReach;
  const won = (yield* fieldOf(deployed)).sitesInReach;
  function fateAt(at: number): Fate {
    if (classIndex[at]! < 0) return 'none';
    if (kept[at]) return 'kept';
    if (!had[at]) return 'never';
    return won[at] ? 'won' : 'dark';
  }
  return kept.map((_, at) => FATES.indexOf(fateAt(at)));
}

/** The dark land, the failed sites and the deployables; without any, the whole area. */
export function sceneBoundsKm({ area }: Network, drill: Drill): Bounds {
  const sites = [
    ...drill.failed.filter(({ lon, lat }) => area.contains(lon, lat)),
    ...drill.deployables,
  ];
  return boundsOf([
    area.plane.projectBounds(drill.darkBoundsDegrees ?? area.boundsDegrees),
    sites.flatMap(({ lon, lat }) => area.plane.project(lon, lat)),
  ]);
}

/** In the plane, from a picture of about so many cells. */
export function* outlinesWork(
  network: Network,
  drill: Pictured,
  boundsKm: Bounds,
  cells: number,
): Work<(fate: Fate) => Ring[]> {
  const frame = frameOver(boundsKm, cells, footprintsOf(network).finestCellKm);
  const fates = yield* fatesWork(network, drill, frame);
  return (fate) =>
    traceMask(
      frame,
      fates.map((own) => Number(FATES[own] === fate)),
    );
}
