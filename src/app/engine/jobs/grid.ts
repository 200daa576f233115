import { roundDegrees } from '../../../geo/geojson.ts';
import { seededRandom } from '../../../geo/random.ts';
import { checkGrid } from '../../../network/grid/check-grid.ts';
import { unnamedSites } from '../../../network/sites.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { packSites } from '../../map/tiles/packed.ts';
import { workspace } from '../worker/workspace.ts';

// Beyond this, sites are closer than a pixel on a national map and only cost time.
const MAX_DRAWN_SITES = 200_000;
const EXAMPLE_SHARE_BUILT = 0.9;
const EXAMPLE_SHIFT_OF_RANGE = 0.5;

/** Of the scenario's grid or, without one, of the active list. */
export async function points(scenario: Scenario | null) {
  const list = scenario ? undefined : workspace().list;
  const { sites } = list ?? (await workspace().flatGrid(scenario!));
  return sites.lon.length > MAX_DRAWN_SITES ? null : packSites(sites, list?.off);
}

export async function check(scenario: Scenario) {
  const grid = await workspace().flatGrid(scenario);
  return { ...checkGrid(grid), warnings: grid.warnings.slice(grid.plan.warnings.length) };
}

export async function copy(scenario: Scenario) {
  const { lon, lat, heightM, name } = (await workspace().flatGrid(scenario)).sites;
  return { lon, lat, heightM, name };
}

/** Made-up masts for any area: its grid as it might get built, with some sites missing and the rest off their spot. */
export async function example(scenario: Scenario) {
  const { sites, plan, area } = await workspace().flatGrid(scenario);
  const random = seededRandom(1);
  const built = [...sites.lon.keys()]
    .filter((site) => site === 0 || random() < EXAMPLE_SHARE_BUILT)
    .map((site) => {
      const rangeKm = plan.classes[sites.classIndex[site]!]?.cellRangeKm ?? 0;
      const shiftKm = () => (2 * random() - 1) * EXAMPLE_SHIFT_OF_RANGE * rangeKm;
      return area.plane.unproject(sites.xKm[site]! + shiftKm(), sites.yKm[site]! + shiftKm());
    });
  return unnamedSites(
    built.map(([lon]) => roundDegrees(lon)),
    built.map(([, lat]) => roundDegrees(lat)),
  );
}
