import { cellArea, latLngToCell } from 'h3-js';
import type { Level } from '../geo/levels.ts';
import { costOfMix } from '../plan/cost.ts';
import { sum } from '../plan/plan.ts';
import { costOfSites, type Network } from './network.ts';
import { regionOf } from './sites.ts';

export interface Density {
  sites: number;
  areaKm2: number;
  /** null without an area. */
  sitesPer1000Km2: number | null;
}

export interface RegionDensity extends Density {
  /** null for the sites that stand outside every region. */
  id: string | null;
  name: string | null;
  classes: ({ id: string } & Density)[];
  /** The region's share of the network's present value; null without prices. */
  presentValue: number | null;
}

export interface DensityTable {
  level: Level;
  totalSites: number;
  regions: RegionDensity[];
}

function densityOf(sites: number, areaKm2: number): Density {
  return { sites, areaKm2, sitesPer1000Km2: areaKm2 > 0 ? (1000 * sites) / areaKm2 : null };
}

/** Each site's present value. Unless the list says which sites are new, all bear the average. */
function siteCosts(network: Network): ((site: number) => number) | null {
  const { scenario, sites } = network;
  const cost = costOfSites(network);
  const { role } = sites;
  if (!cost || !role) return cost && (() => cost.presentValue / sites.lon.length);
  const [reused, built] = [costOfMix(scenario, 1, 0)!, costOfMix(scenario, 0, 1)!];
  return (site) => (role[site] === 'new' ? built : reused).presentValue;
}

/** Sites per region and class. Each site counts once, so the rows add up to the total. */
export function regionDensity(network: Network, level: Level): DensityTable {
  const { scenario, area, sites } = network;
  const regions = area.regions(level);
  const totalSites = sites.lon.length;
  // Each row ends with a count for sites of no class, and the last row is for those of no region.
  const counts = Array.from(
    { length: regions.list.length + 1 },
    () => new Uint32Array(scenario.classes.length + 1),
  );
  const costs = counts.map(() => 0);
  const costOfSite = siteCosts(network);
  for (let site = 0; site < totalSites; site++) {
    const region = regionOf(sites, site, area, level);
    const row = region < 0 ? regions.list.length : region;
    const column = sites.classIndex[site]!;
    counts[row]![column < 0 ? scenario.classes.length : column]!++;
    costs[row]! += costOfSite?.(site) ?? 0;
  }

  // Only mapped land counts, since some regions' polygons take in the sea.
  const landKm2 = (classId: string, index: number) =>
    regions.sharedKm2(area.shape(classId))[index] ?? 0;

  const rows = counts.map((row, index): RegionDensity => {
    const region = regions.list[index];
    const count = sum([...row]);
    return {
      id: region?.id ?? null,
      name: region?.name ?? null,
      ...densityOf(count, sum(area.classIds.map((id) => landKm2(id, index)))),
      classes: scenario.classes.map(({ id }, column) => ({
        id,
        ...densityOf(row[column]!, landKm2(id, index)),
      })),
      presentValue: costOfSite && costs[index]!,
    };
  });
  return { level, totalSites, regions: rows.filter((row) => row.id !== null || row.sites > 0) };
}

/** Sites per H3 cell. Cells on the border count their whole area, the neighbour's part included. */
export function h3Density({ sites }: Network, resolution: number): ({ cell: string } & Density)[] {
  const counts = new Map<string, number>();
  sites.lon.forEach((lon, site) => {
    const cell = latLngToCell(sites.lat[site]!, lon, resolution);
    counts.set(cell, (counts.get(cell) ?? 0) + 1);
  });
  return [...counts].map(([cell, count]) => ({ cell, ...densityOf(count, cellArea(cell, 'km2')) }));
}
