import type { NamedSites } from '../../formats/project.ts';
import { roundDegrees } from '../../geo/geojson.ts';
import {
  joinSites,
  pickSites,
  unnamedSites,
  withSiteValues,
  type SiteValues,
} from '../../network/sites.ts';
import { activeListOf, change, getState, setState } from './store.ts';

export function addList(list: NamedSites): void {
  const { lists } = getState().work;
  let { name } = list;
  for (let copy = 2; lists.some((other) => other.name === name); copy++)
    name = `${list.name} (${copy})`;
  change({ lists: [...lists, { ...list, name }], activeList: lists.length });
}

export function removeActiveList(): void {
  const { lists, activeList } = getState().work;
  change({ lists: lists.toSpliced(activeList!, 1), activeList: null });
}

function editList(edit: (list: NamedSites) => Partial<NamedSites>, gesture?: string): void {
  const { work } = getState();
  const list = activeListOf(work)!;
  change({ lists: work.lists.with(work.activeList!, { ...list, ...edit(list) }) }, gesture);
}

export function addSite(lon: number, lat: number): void {
  const added = unnamedSites([roundDegrees(lon)], [roundDegrees(lat)]);
  editList(({ sites }) => ({ sites: joinSites(sites, added) }));
  setState({ selectedSite: activeListOf(getState().work)!.sites.lon.length - 1 });
}

export function editSite(site: number, values: SiteValues, gesture?: string): void {
  editList(({ sites }) => {
    // A mast that is moved is no longer one that exists.
    const isMoved = sites.role && ('lon' in values || 'lat' in values);
    return { sites: withSiteValues(sites, site, isMoved ? { ...values, role: 'new' } : values) };
  }, gesture);
}

export function switchSite(site: number, on: boolean): void {
  editList(({ off }) => ({ off: on ? off.filter((other) => other !== site) : [...off, site] }));
}

export function deleteSite(site: number): void {
  setState({ selectedSite: null });
  editList(({ sites, off }) => ({
    sites: pickSites(sites, [...sites.lon.keys()].toSpliced(site, 1)),
    off: off.filter((other) => other !== site).map((other) => (other > site ? other - 1 : other)),
  }));
}
