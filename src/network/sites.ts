import type { Area } from '../geo/area.ts';
import type { Scenario } from '../plan/scenario.ts';

export const SITE_ROLES = ['kept', 'reused', 'new'] as const;
export type SiteRole = (typeof SITE_ROLES)[number];

/** A laid grid, an imported list or an optimised layout, as parallel lists. */
export interface Sites {
  lon: number[];
  lat: number[];
  /** null: the mast height of the class that the site stands in. */
  heightM: (number | null)[];
  /** Empty where a site has none. */
  name: string[];
  /** For optimised layouts: where each site comes from. */
  role?: SiteRole[];
}

/** Sites with what follows from an area and a scenario. */
export interface PlacedSites extends Sites {
  xKm: Float64Array;
  yKm: Float64Array;
  /** Position in the scenario's classes; -1 on land of none of them. */
  classIndex: Int8Array;
}

export function unnamedSites(lon: number[], lat: number[]): Sites {
  return { lon, lat, heightM: lon.map(() => null), name: lon.map(() => '') };
}

export function placeSites(sites: Sites, area: Area, scenario: Scenario): PlacedSites {
  const count = sites.lon.length;
  const shapes = scenario.classes.map(({ id }) => area.shape(id));
  const placed = {
    ...sites,
    xKm: new Float64Array(count),
    yKm: new Float64Array(count),
    classIndex: new Int8Array(count),
  };
  for (let site = 0; site < count; site++) {
    const [x, y] = area.plane.project(sites.lon[site]!, sites.lat[site]!);
    placed.xKm[site] = x;
    placed.yKm[site] = y;
    placed.classIndex[site] = shapes.findIndex((shape) => shape.contains(x, y));
  }
  return placed;
}
