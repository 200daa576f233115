import { largestWhere } from '../radio/bisect.ts';
import { MIN_RANGE_KM } from '../radio/propagation.ts';
import { rateKbps, type Direction } from '../radio/rate.ts';
import { siteAreaKm2 } from '../radio/site-area.ts';
import { sinrAtDb, type Cell } from './cell.ts';
import type { Scenario, ScenarioClass } from './scenario.ts';

const RINGS = 64;

export interface Capacity {
  /** The link that fills first. The other figures are that link's. */
  link: Direction;
  demandKbps: number;
  /** Of one sector, averaged over the cell as it is laid. */
  cellThroughputKbps: number;
  /** The range, or less where cells must shrink to carry the demand. */
  radiusKm: number;
  sites: number;
}

/**
 * Users are spread evenly and want equal volumes, so slow ones hold the carrier longer: the
 * average is the harmonic mean of the rate, taken over rings of equal area.
 */
export function cellThroughputKbps(cell: Cell, direction: Direction, radiusKm: number): number {
  const link = cell.budget[direction]!;
  let secondsPerKbit = 0;
  for (let ring = 0; ring < RINGS; ring++) {
    const distanceKm = radiusKm * Math.sqrt((ring + 0.5) / RINGS);
    secondsPerKbit += 1 / rateKbps(direction, cell.carrierBlocks, sinrAtDb(cell, link, distanceKm));
  }
  return RINGS / secondsPerKbit;
}

/** The sites that carry a class's busy-hour demand. */
export function capacityOf(
  scenario: Scenario,
  entry: ScenarioClass,
  cell: Cell,
  load: { areaKm2: number; uplinkKbps: number },
): Capacity {
  const usableCells = (entry.sectors * scenario.maxLoadPercent) / 100;

  function forLink(link: Direction, demandKbps: number): Capacity {
    const carries = (radiusKm: number) =>
      usableCells * cellThroughputKbps(cell, link, radiusKm) >=
      (demandKbps / load.areaKm2) * siteAreaKm2(radiusKm, entry.sectors);
    // A smaller cell is also a faster one, so radius and throughput are solved together.
    const radiusKm = largestWhere(MIN_RANGE_KM, cell.rangeKm, carries);
    const throughputKbps = cellThroughputKbps(cell, link, radiusKm);
    const sites =
      radiusKm < cell.rangeKm
        ? load.areaKm2 / siteAreaKm2(radiusKm, entry.sectors)
        : demandKbps / (usableCells * throughputKbps);
    return { link, demandKbps, cellThroughputKbps: throughputKbps, radiusKm, sites };
  }

  const uplink = forLink('uplink', load.uplinkKbps);
  const downlinkKbps = load.uplinkKbps * scenario.downlinkDemandRatio;
  const downlink =
    cell.budget.downlink && downlinkKbps > 0 ? forLink('downlink', downlinkKbps) : uplink;
  const fuller = downlink.sites > uplink.sites ? downlink : uplink;
  // Bisection ends a hair inside the limit, which must not add a site to a whole count.
  return { ...fuller, sites: Math.ceil(fuller.sites * (1 - 1e-12)) };
}
