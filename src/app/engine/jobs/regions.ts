import { cellToBoundary, getHexagonAreaAvg } from 'h3-js';
import type { Level } from '../../../geo/levels.ts';
import { compareNetworks } from '../../../network/compare.ts';
import { h3Density, regionDensity } from '../../../network/density.ts';
import { sum } from '../../../plan/plan.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { jsonBlob } from '../blobs.ts';
import { workspace } from '../worker/workspace.ts';

const MIN_H3_BINS = 150;

export async function density(scenario: Scenario, level: Level) {
  return regionDensity(await workspace().flatNetwork(scenario), level);
}

export async function h3(scenario: Scenario) {
  const { area } = workspace();
  const landKm2 = sum(area.classIds.map((id) => area.areaKm2(id)));
  let resolution = 0;
  while (resolution < 12 && landKm2 / getHexagonAreaAvg(resolution, 'km2') < MIN_H3_BINS)
    resolution++;
  const bins = h3Density(await workspace().flatNetwork(scenario), resolution);
  const features = bins.map(({ cell, sites, sitesPer1000Km2 }) => ({
    type: 'Feature',
    properties: { cell, sites, value: sitesPer1000Km2 },
    geometry: { type: 'Polygon', coordinates: [cellToBoundary(cell, true)] },
  }));
  return {
    values: bins.map(({ sitesPer1000Km2 }) => sitesPer1000Km2!),
    blob: jsonBlob({ type: 'FeatureCollection', features }),
  };
}

export async function compare(a: Scenario, b: Scenario, level: Level) {
  return compareNetworks(await workspace().flatGrid(a), await workspace().flatGrid(b), level);
}
