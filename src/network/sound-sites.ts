// Sites that a script puts together itself have passed no reader.
import { msg } from '../text/message.ts';
import { badValue } from '../text/problems.ts';
import { unnamedSites, type Sites } from './sites.ts';

export type GivenSites = Pick<Sites, 'lon' | 'lat'> & Partial<Sites>;

/** With heights and names, where it has none. A faulty value would reach nothing, and say nothing. */
export function soundSites(given: GivenSites): Sites {
  const { lon, lat } = given;
  if (lon?.length === undefined || lat?.length !== lon.length)
    throw badValue(
      'sites',
      Object.keys(given),
      msg('an object with two lists of one length, lon and lat'),
    );
  const sites =
    given.heightM && given.name ? (given as Sites) : { ...unnamedSites(lon, lat), ...given };
  sites.lon.forEach((_, site) => {
    const [position, heightM] = [[lon[site]!, lat[site]!] as const, sites.heightM[site]];
    if (!position.every(Number.isFinite) || Math.abs(position[1]) > 90)
      throw badValue(`sites[${site}]`, position, msg('a longitude and a latitude in degrees'));
    if (!((heightM ?? 1) > 0))
      throw badValue(`sites.heightM[${site}]`, heightM, msg('above 0, or null'));
  });
  return sites;
}
