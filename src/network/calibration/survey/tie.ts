// Finds each source's site and sector, by position, name or cell identity.
import { KM_PER_DEGREE, type Point } from '../../../geo/bounds.ts';
import { msg, type Message } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import { networkOf, type Network } from '../../network.ts';
import { classOfSite, mountedSectors, type MountedSector } from '../../sectors/resolve.ts';
import type { ScenarioClass } from '../../../plan/scenario.ts';
import { nameKey, type Source } from '../measurements.ts';

const SAME_SITE_KM = 0.2;
// Sectors are numbered 1, 2, 3 in many lists, and those numbers are no PCIs.
const MAX_SECTOR_NUMBER = 9;
const MAX_PCI = 1007;
/** It tells sectors apart only within their site. */
const LOCAL_NAME = /^(\d{1,3}|\p{L})$/u;

export interface Transmitter {
  name: string;
  position: Point;
  entry: ScenarioClass;
  /** More than one where the file does not tell which. */
  sectors: MountedSector[];
  /** Whether an antenna is chosen for them. */
  hasPattern: boolean;
}

export interface Match {
  site: number;
  sector?: number | undefined;
}

/** Good enough to tell which site is nearest. */
export function roughKm([lon, lat]: Point, otherLon: number, otherLat: number): number {
  const east = (otherLon - lon) * Math.cos((lat * Math.PI) / 180);
  return KM_PER_DEGREE * Math.sqrt(east * east + (otherLat - lat) ** 2);
}

export const isNamed = (source: Source) =>
  source.siteNames.length + source.cellNames.length > 0 || source.pci !== undefined;

export class Directory {
  readonly #network: Network;
  readonly #sites = new Map<string, Match[]>();
  readonly #sectors = new Map<string, Match[]>();
  readonly #hasPcis: boolean;

  constructor(network: Network) {
    this.#network = network;
    function enter(index: Map<string, Match[]>, name: string | undefined, match: Match): void {
      const key = nameKey(name ?? '');
      if (index.has(key)) index.get(key)!.push(match);
      else if (key) index.set(key, [match]);
    }
    network.sites.name.forEach((name, site) => {
      enter(this.#sites, name, { site });
      network.sites.sectors?.[site]?.forEach((own, sector) =>
        enter(this.#sectors, own.name, { site, sector }),
      );
    });
    const numbers = [...this.#sectors.keys()].map(Number);
    this.#hasPcis =
      numbers.every((number) => number <= MAX_PCI) &&
      numbers.some((number) => number > MAX_SECTOR_NUMBER);
  }

  /** Names and identities are reused, so there may be several. */
  byName({ siteNames, cellNames, pci }: Pick<Source, 'siteNames' | 'cellNames' | 'pci'>): Match[] {
    const find = (index: Map<string, Match[]>, names: string[]) =>
      names.map((name) => index.get(nameKey(name))).find(Boolean);
    const isLocal = (name: string) => siteNames.length > 0 && LOCAL_NAME.test(name);
    const cells = cellNames.filter((name) => !isLocal(name));
    const sectors = find(this.#sectors, cells);
    const sites = find(this.#sites, siteNames);
    const own = this.#hasPcis && pci && cellNames.length === 0 ? [pci] : cellNames;
    const onSites = sites?.map(({ site }) => this.#sectorOn(site, [...own, ...siteNames]));
    const exact = onSites?.filter(({ sector }) => sector !== undefined);
    if (exact?.length) return exact;
    return onSites ?? sectors ?? find(this.#sites, cells) ?? find(this.#sectors, siteNames) ?? [];
  }

  byPci({ pci }: Source): Match[] {
    const isPci = pci && (this.#hasPcis || Number(pci) > MAX_SECTOR_NUMBER);
    return (isPci && this.#sectors.get(nameKey(pci))) || [];
  }

  /** A match of a whole site, though the list names every sector of it. */
  lacksSector({ site, sector }: Match): boolean {
    const sectors = this.#network.sites.sectors?.[site] ?? [];
    return sector === undefined && sectors.length > 0 && sectors.every(({ name }) => name);
  }

  /** undefined if the list has no site there. */
  byPosition(source: Source, position: Point): Match | undefined {
    const { lon, lat, name } = this.#network.sites;
    const distanceKm = ({ site }: Match) => roughKm(position, lon[site]!, lat[site]!);
    const named = this.byName(source);
    const near = (named.length ? named : this.all())
      .filter((match) => distanceKm(match) <= SAME_SITE_KM)
      .toSorted((a, b) => distanceKm(a) - distanceKm(b))[0];
    if (near || named.length === 0) return near;
    throw new InputError(
      'ambiguous',
      msg('The file and the site list put "{name}" {distance} km apart. Correct one of them.', {
        name: name[named[0]!.site]!,
        distance: Number(distanceKm(named[0]!).toFixed(1)),
      }),
      { field: 'sites' },
    );
  }

  all(): Match[] {
    return this.#network.sites.lon.map((_, site) => ({ site }));
  }

  #sectorOn(site: number, names: string[]): Match {
    const keys = names.map(nameKey);
    const sector = this.#network.sites.sectors?.[site]?.findIndex(
      ({ name }) => name && keys.includes(nameKey(name)),
    );
    return { site, sector: sector === -1 ? undefined : sector };
  }
}

export function transmitterOf(network: Network, { site, sector }: Match): Transmitter {
  const { sites } = network;
  const all = mountedSectors(network, site);
  const own = all[sector ?? 0]!.sector.name ?? '';
  const siteName = sites.name[site] || String(site + 1);
  const isCell = sector !== undefined && (all.length > 1 || !sites.name[site]);
  return {
    name: !isCell ? siteName : LOCAL_NAME.test(own) ? `${siteName} ${own}` : own,
    position: [sites.lon[site]!, sites.lat[site]!],
    entry: classOfSite(network, site),
    sectors: sector === undefined ? all : [all[sector]!],
    hasPattern: !!network.antennas,
  };
}

/** A transmitter that only the file knows. It radiates all round. */
export function ownTransmitter({ scenario, area }: Network, source: Source): Transmitter {
  const [lon, lat] = source.position!;
  const name = source.siteNames[0] ?? source.cellNames[0] ?? '';
  const sites = { lon: [lon], lat: [lat], heightM: [null], name: [name] };
  const alone = networkOf(scenario, area, { ...sites, sectors: [[{ azimuthDeg: null }]] });
  return transmitterOf(alone, { site: 0 });
}

/** For rows that name no transmitter. */
export function defaultMatches(directory: Directory, site: string | undefined): Match[] {
  const all = directory.all();
  const ask = (detail: Message, field: string) => new InputError('ambiguous', detail, { field });
  if (all.length === 0)
    throw ask(
      msg('The file does not say where its transmitter is. Give a site list (--sites).'),
      'sites',
    );
  const named = site === undefined ? [] : directory.byName({ siteNames: [site], cellNames: [] });
  if (named.length > 0) return named;
  if (site === 'nearest' || (site === undefined && all.length === 1)) return all;
  throw ask(
    site === undefined
      ? msg(
          'The rows do not say which of the {count} sites they measured. Name the site or take the nearest (--site NAME, --site nearest), or name the column that tells it (--site-column).',
          { count: all.length },
        )
      : msg('The site list has no site or sector "{name}".', { name: site }),
    'site',
  );
}
