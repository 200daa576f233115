// Which sites fail, and when.
import type { Point } from '../../geo/bounds.ts';
import { ringsOf, type Polygonal } from '../../geo/geojson.ts';
import { Shape } from '../../geo/shape.ts';
import { msg } from '../../text/message.ts';
import { badValue, InputError, warning, type Warning } from '../../text/problems.ts';
import type { Sites } from '../sites.ts';
import { isSamePlace, type DrillSettings } from './settings.ts';

export interface Outage {
  /** In degrees. The sites inside fail or, with `hours`, lose their mains power. */
  polygons?: Polygonal[] | undefined;
  /** Positions in the network's list of the sites that are down from the start. */
  failed?: number[] | undefined;
  /** The same, by the sites' places. */
  picked?: Point[] | undefined;
}

export interface FailedSite {
  /** Position in the list of sites. */
  site: number;
  name: string;
  lon: number;
  lat: number;
  cause: 'picked' | 'polygon' | 'battery';
  /** How long it works into the outage. */
  afterHours: number;
}

/** Polygons may overlap, and one that was drawn may cross itself, so each is asked on its own. */
function insideOf(polygons: Polygonal[]): (place: Point) => boolean {
  const shapes = polygons
    .flatMap((geometry) =>
      geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates,
    )
    .map((coordinates) => new Shape(ringsOf({ type: 'Polygon', coordinates })));
  return (place) => shapes.some((shape) => shape.contains(...place));
}

export function failsAnything({
  polygons,
  failed,
  picked,
  hours,
}: Outage & { hours: number | null }) {
  return hours !== null || [polygons, failed, picked].some((list) => list?.length);
}

export function assertOutage({ lon }: Sites, outage: Outage, hours: number | null): void {
  const { failed = [] } = outage;
  if (!failsAnything({ ...outage, hours }))
    throw new InputError(
      'bad-value',
      msg(
        'Say what fails: the sites in polygons (--outage), single sites (--fail), or the mains for some hours (--hours).',
      ),
      { field: 'outage' },
    );
  const unknown = failed.findIndex((site) => lon[site] === undefined);
  if (unknown >= 0)
    throw badValue('failed', failed[unknown], msg('a position in the list of sites'));
}

export function failuresOf(
  sites: Sites,
  outage: Outage,
  { hours, defaultBatteryHours }: Pick<DrillSettings, 'hours' | 'defaultBatteryHours'>,
): { failed: FailedSite[]; warnings: Warning[] } {
  const found = (outage.picked ?? []).map((place) =>
    [...sites.lon.keys()].filter((site) =>
      isSamePlace(place, [sites.lon[site]!, sites.lat[site]!]),
    ),
  );
  const picked = new Set([...(outage.failed ?? []), ...found.flat()]);
  // Without a polygon, a blackout is everywhere.
  const isStruck = outage.polygons?.length ? insideOf(outage.polygons) : () => hours !== null;
  const failed: FailedSite[] = [];
  let [struck, assumed] = [0, 0];
  for (const [site, lon] of sites.lon.entries()) {
    const about = { site, name: sites.name[site]!, lon, lat: sites.lat[site]! };
    const inOutage = isStruck([lon, about.lat]);
    if (inOutage) struck++;
    if (picked.has(site)) failed.push({ ...about, cause: 'picked', afterHours: 0 });
    else if (inOutage && hours === null) failed.push({ ...about, cause: 'polygon', afterHours: 0 });
    else if (inOutage) {
      const stated = sites.batteryHours?.[site] ?? null;
      const afterHours = stated ?? defaultBatteryHours;
      if (stated === null) assumed++;
      if (afterHours < hours!) failed.push({ ...about, cause: 'battery', afterHours });
    }
  }

  const warnings: Warning[] = [];
  if (outage.polygons?.length && struck === 0)
    warnings.push(warning('nothing-fails', msg('No site stands inside the outage’s polygons.')));
  const gone = found.filter(({ length }) => length === 0).length;
  if (gone > 0)
    warnings.push(
      warning(
        'nothing-fails',
        msg('Picked sites that are not among these sites ({count}) are ignored.', { count: gone }),
      ),
    );
  if (assumed > 0)
    warnings.push(
      warning(
        'battery-assumed',
        msg('Sites with no battery hours of their own ({count}) are taken to last {hours} h.', {
          count: assumed,
          hours: defaultBatteryHours,
        }),
      ),
    );
  return { failed, warnings };
}
