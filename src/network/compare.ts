import type { Area } from '../geo/area.ts';
import type { Level } from '../geo/levels.ts';
import { comparePlans, pair, type Pair, type PlanComparison } from '../plan/compare-plans.ts';
import type { Scenario } from '../plan/scenario.ts';
import { regionDensity, type RegionDensity } from './density.ts';
import { layGrid } from './grid/grid.ts';
import type { Network } from './network.ts';

export interface RegionComparison extends Pair {
  id: string | null;
  name: string | null;
  areaKm2: number;
  presentValue: { a: number | null; b: number | null };
}

export interface Comparison extends PlanComparison {
  level: Level;
  /** Counts of laid sites, which may differ from the plans' by a few. */
  regions: RegionComparison[];
}

/** Two scenarios on one area: what differs, and the sites per class and region. */
export function compare(
  a: Scenario,
  b: Scenario,
  area: Area,
  { level = 'state' }: { level?: Level } = {},
): Comparison {
  return compareNetworks(layGrid(a, area), layGrid(b, area), level);
}

export function compareNetworks(a: Network, b: Network, level: Level): Comparison {
  const [rowsA, rowsB] = [a, b].map((network) => regionDensity(network, level).regions) as [
    RegionDensity[],
    RegionDensity[],
  ];
  // The row for sites outside every region comes last, and either side may lack it.
  const regions = (rowsA.length >= rowsB.length ? rowsA : rowsB).map(
    ({ id, name, areaKm2 }, index) => ({
      id,
      name,
      areaKm2,
      ...pair(rowsA[index]?.sites ?? 0, rowsB[index]?.sites ?? 0),
      presentValue: {
        a: rowsA[index]?.presentValue ?? null,
        b: rowsB[index]?.presentValue ?? null,
      },
    }),
  );
  return { ...comparePlans(a, b), level, regions };
}
