import { cellToBoundary, getHexagonAreaAvg } from 'h3-js';
import type { Level } from '../../geo/levels.ts';
import { nest } from '../../geo/nest.ts';
import { mosaic } from '../../network/cells.ts';
import { checkGrid } from '../../network/check-grid.ts';
import { compareNetworks } from '../../network/compare.ts';
import { h3Density, regionDensity } from '../../network/density.ts';
import { sum } from '../../plan/plan.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { pack, packSites, type Packed } from '../tiles/packed.ts';
import { jsonBlob } from './blobs.ts';
import { workspace } from './workspace.ts';

// Beyond these, cells are smaller than a pixel on a national map and only cost time.
const MAX_DRAWN_CELLS = 60_000;
const MAX_DRAWN_SITES = 200_000;
const MIN_H3_BINS = 150;

export const gridJobs = {
  async check(scenario: Scenario) {
    const grid = await workspace().grid(scenario);
    return { ...checkGrid(grid), warnings: grid.warnings.slice(grid.plan.warnings.length) };
  },

  /** Of the scenario's grid or, without one, of the active list. */
  async points(scenario: Scenario | null) {
    const list = scenario ? undefined : workspace().list;
    const { sites } = list ?? (await workspace().grid(scenario!));
    return sites.lon.length > MAX_DRAWN_SITES ? null : packSites(sites, list?.off);
  },

  async cells(scenario: Scenario): Promise<Packed | null> {
    const grid = await workspace().grid(scenario);
    if (grid.sites.lon.length > MAX_DRAWN_CELLS) return null;
    const pieces = Array.from(mosaic(grid), ({ rings, site, classIndex }) => ({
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
  },

  async density(scenario: Scenario, level: Level) {
    return regionDensity(await workspace().network(scenario), level);
  },

  async h3Density(scenario: Scenario) {
    const { area } = workspace();
    const landKm2 = sum(area.classIds.map((id) => area.areaKm2(id)));
    let resolution = 0;
    while (resolution < 12 && landKm2 / getHexagonAreaAvg(resolution, 'km2') < MIN_H3_BINS)
      resolution++;
    const bins = h3Density(await workspace().network(scenario), resolution);
    const features = bins.map(({ cell, sites, sitesPer1000Km2 }) => ({
      type: 'Feature',
      properties: { cell, sites, value: sitesPer1000Km2 },
      geometry: { type: 'Polygon', coordinates: [cellToBoundary(cell, true)] },
    }));
    return {
      values: bins.map(({ sitesPer1000Km2 }) => sitesPer1000Km2!),
      blob: jsonBlob({ type: 'FeatureCollection', features }),
    };
  },

  async compare(a: Scenario, b: Scenario, level: Level) {
    return compareNetworks(await workspace().grid(a), await workspace().grid(b), level);
  },

  async gridSites(scenario: Scenario) {
    const { lon, lat, heightM, name } = (await workspace().grid(scenario)).sites;
    return { lon, lat, heightM, name };
  },
};
