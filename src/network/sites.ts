import type { Area } from '../geo/area.ts';
import type { Level } from '../geo/levels.ts';
import type { Scenario } from '../plan/scenario.ts';
import type { Sector } from './sectors/sector.ts';
import { unchangedEnds } from './unchanged-ends.ts';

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
  /** For optimised layouts: a new site's price, as a multiple of the usual one, for its height. */
  costFactor?: number[];
  /** For optimised layouts: whether a site was added for demand, and not for reach. */
  forCapacity?: boolean[];
  /** A site with none has the scenario's number of sectors. */
  sectors?: Sector[][];
  /** How long a site works without mains power; null where that is not known. */
  batteryHours?: (number | null)[];
}

type Column = keyof Sites;

/** What a new site has in each column. Whatever copies sites goes by this, and so keeps them all. */
const BLANK: { [Key in Column]-?: Required<Sites>[Key][number] } = {
  lon: 0,
  lat: 0,
  heightM: null,
  name: '',
  role: 'new',
  costFactor: 1,
  forCapacity: false,
  sectors: [],
  batteryHours: null,
};
const COLUMNS = Object.keys(BLANK) as Column[];

/** Sites with what follows from an area and a scenario. */
export interface PlacedSites extends Sites {
  xKm: Float64Array;
  yKm: Float64Array;
  /** Position in the scenario's classes; -1 on land of none of them. */
  classIndex: Int8Array;
  /** Filled in by `regionOf` as it is asked. */
  regionIndex: Record<Level, Int32Array>;
}

const NOT_LOOKED_UP = -2;

export function blankPlaces(count: number): Omit<PlacedSites, keyof Sites> {
  const unknown = () => new Int32Array(count).fill(NOT_LOOKED_UP);
  return {
    xKm: new Float64Array(count),
    yKm: new Float64Array(count),
    classIndex: new Int8Array(count),
    regionIndex: { state: unknown(), district: unknown() },
  };
}

/** Position in the level's regions, or -1. */
export function regionOf(sites: PlacedSites, site: number, area: Area, level: Level): number {
  const known = sites.regionIndex[level];
  if (known[site] === NOT_LOOKED_UP)
    known[site] = area.regions(level).indexAt(sites.xKm[site]!, sites.yKm[site]!);
  return known[site]!;
}

/** Position in the scenario's classes; -1 on land of none of them. */
export function classIndexAt({ classes }: Scenario, area: Area, xKm: number, yKm: number): number {
  return classes.findIndex(({ id }) => area.shape(id).contains(xKm, yKm));
}

/** The class whose values hold off the map. */
export function largestClassIndex({ classes }: Scenario, area: Area): number {
  const areasKm2 = classes.map(({ id }) => area.areaKm2(id));
  return areasKm2.indexOf(Math.max(...areasKm2));
}

export function unnamedSites(lon: number[], lat: number[]): Sites {
  return { lon, lat, heightM: lon.map(() => null), name: lon.map(() => '') };
}

/** Sites from several lists, each as its list and its position there. Those that lack a column get blanks. */
export function collectSites(picks: [from: Sites, site: number][]): Sites {
  const lists = [unnamedSites([], []), ...new Set(picks.map(([from]) => from))];
  const columns = COLUMNS.filter((key) => lists.some((list) => list[key])).map((key) => [
    key,
    picks.map(([from, site]) => from[key]?.[site] ?? BLANK[key]),
  ]);
  return Object.fromEntries(columns);
}

/** Without `indexes`, all of them, as a plain list. */
export function pickSites(sites: Sites, indexes = [...sites.lon.keys()]): Sites {
  return collectSites(indexes.map((site) => [sites, site]));
}

export function joinSites(...lists: Sites[]): Sites {
  return collectSites(
    lists.flatMap((list) => list.lon.map((_, site): [Sites, number] => [list, site])),
  );
}

export type SiteValues = { [Key in Column]?: Required<Sites>[Key][number] };

/** The list with one site changed. A column that it lacks is added. */
export function withSiteValues(sites: Sites, site: number, values: SiteValues): Sites {
  const edited = (Object.keys(values) as Column[]).map((key) => {
    const column: unknown[] = sites[key] ?? sites.lon.map(() => BLANK[key]);
    return [key, column.with(site, values[key])];
  });
  return { ...sites, ...Object.fromEntries(edited) };
}

/** `earlier` is the list before an edit, on the same area and classes. What it shares is not placed again. */
export function placeSites(
  sites: Sites,
  area: Area,
  scenario: Scenario,
  earlier?: PlacedSites,
): PlacedSites {
  const count = sites.lon.length;
  const placed = { ...sites, ...blankPlaces(count) };
  const [head, tail] = unchangedEnds(
    earlier?.lon.length ?? 0,
    count,
    (a, b) => earlier!.lon[a] === sites.lon[b] && earlier!.lat[a] === sites.lat[b],
  );
  const arraysOf = ({ xKm, yKm, classIndex, regionIndex }: PlacedSites) => [
    xKm,
    yKm,
    classIndex,
    ...Object.values(regionIndex),
  ];
  for (const [index, old] of (earlier ? arraysOf(earlier) : []).entries()) {
    const target = arraysOf(placed)[index]!;
    target.set(old.subarray(0, head));
    target.set(old.subarray(old.length - tail), count - tail);
  }
  for (let site = head; site < count - tail; site++) {
    const [x, y] = area.plane.project(sites.lon[site]!, sites.lat[site]!);
    placed.xKm[site] = x;
    placed.yKm[site] = y;
    placed.classIndex[site] = classIndexAt(scenario, area, x, y);
  }
  return placed;
}
