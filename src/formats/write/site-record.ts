import { latLngToCell } from 'h3-js';
import { roundDegrees } from '../../geo/geojson.ts';
import type { Level } from '../../geo/levels.ts';
import type { Region } from '../../geo/regions.ts';
import { standsIn } from '../../network/grid/cells.ts';
import type { Grid } from '../../network/grid/grid.ts';
import type { Network } from '../../network/network.ts';
import { regionOf } from '../../network/sites.ts';
import { SECTOR_FIELDS, sectorRecord, type SectorRecord } from './sector-record.ts';

/** About 0.1 km²: fine enough to tell any two macro sites apart. */
const H3_INDEX_RESOLUTION = 9;

export function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

const SITE_FIELDS = [
  'siteId',
  'name',
  'morphology',
  'lon',
  'lat',
  'heightM',
  'cellRangeKm',
  'h3',
  'state',
  'district',
  'role',
] as const;

/** Those of batteries and sectors come last, and only for a list that has some. */
export function siteFields({ sites }: Network): (keyof SiteRecord)[] {
  const purpose = sites.forCapacity ? ['purpose' as const] : [];
  const battery = sites.batteryHours ? ['batteryHours' as const] : [];
  return [...SITE_FIELDS, ...purpose, ...battery, ...(sites.sectors ? SECTOR_FIELDS : [])];
}

/** One site as every export describes it. `cellRangeKm` is that of its class, at the class's mast height. */
export function siteRecord(network: Network | Grid, site: number) {
  const { sites, area, plan } = network;
  const classIndex = sites.classIndex[site]!;
  const entry = plan.classes[classIndex];
  const [lon, lat] = [roundDegrees(sites.lon[site]!), roundDegrees(sites.lat[site]!)];
  const resolution = 'classes' in network ? network.classes[classIndex]!.h3Resolution : null;
  const regionAt = (level: Level) =>
    area.regions(level).list[regionOf(sites, site, area, level)]?.name ?? null;
  const sectors: Partial<SectorRecord> = sites.sectors ? sectorRecord(sites.sectors[site]!) : {};
  return {
    siteId: site + 1,
    name: sites.name[site] || null,
    morphology: entry?.id ?? null,
    lon,
    lat,
    heightM: sites.heightM[site] ?? null,
    cellRangeKm: entry ? round(entry.cellRangeKm, 4) : null,
    h3: latLngToCell(lat, lon, resolution ?? H3_INDEX_RESOLUTION),
    state: regionAt('state'),
    district: regionAt('district'),
    role: sites.role?.[site] ?? null,
    ...(sites.forCapacity && { purpose: sites.forCapacity[site] ? 'capacity' : 'reach' }),
    ...(sites.batteryHours && { batteryHours: sites.batteryHours[site] ?? null }),
    ...sectors,
  };
}

export type SiteRecord = ReturnType<typeof siteRecord>;

export function* siteRecords(network: Network, region?: Region): Generator<SiteRecord> {
  for (let site = 0; site < network.sites.lon.length; site++) {
    if (standsIn(network, site, region)) yield siteRecord(network, site);
  }
}
