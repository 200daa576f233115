import { nest } from '../../../geo/nest.ts';
import * as cells from '../../../network/grid/cells.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { pack, type Packed } from '../../map/tiles/packed.ts';
import { workspace } from '../worker/workspace.ts';

// Beyond this, cells are smaller than a pixel on a national map and only cost time.
const MAX_DRAWN_CELLS = 60_000;

export async function mosaic(scenario: Scenario): Promise<Packed | null> {
  const grid = await workspace().flatGrid(scenario);
  if (grid.sites.lon.length > MAX_DRAWN_CELLS) return null;
  const pieces = Array.from(cells.mosaic(grid), ({ rings, site, classIndex }) => ({
    rings: nest(rings)
      .flat()
      .map((ring) => grid.area.plane.unprojectRing(ring)),
    site,
    tag: classIndex,
  }));
  return pack(
    'polygons',
    pieces,
    scenario.classes.map(({ id }) => ({ morphology: id })),
  );
}
