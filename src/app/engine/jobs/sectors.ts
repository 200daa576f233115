// Sectors as wedges of a size to suit the view. They show direction, not range.
import type { Feature, Polygon } from 'geojson';
import { sectorsOf } from '../../../network/sectors/resolve.ts';
import type { Sites } from '../../../network/sites.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { jsonBlob } from '../blobs.ts';
import type { Viewport } from '../worker/paint.ts';
import { workspace } from '../worker/workspace.ts';

const RADIANS = Math.PI / 180;
const WIDTH_DEG = 50;
const STEP_DEG = 10;
const [LEAST_PIXELS, MOST_PIXELS] = [9, 26];
const SHARE_OF_SPACING = 0.45;
const MOST_SITES = 3000;
// With more sites than this in each other's way, wedges would hide the map.
const MOST_CROWDED = 300;

function wedge(lon: number, lat: number, azimuthDeg: number | null, radiusDeg: number): Polygon {
  const [widthDeg, reachDeg] = azimuthDeg === null ? [360, radiusDeg / 2] : [WIDTH_DEG, radiusDeg];
  const arc = Array.from({ length: widthDeg / STEP_DEG + 1 }, (_, step) => {
    const bearing = ((azimuthDeg ?? 0) - widthDeg / 2 + step * STEP_DEG) * RADIANS;
    const north = reachDeg * Math.cos(bearing) * Math.cos(lat * RADIANS);
    return [lon + reachDeg * Math.sin(bearing), lat + north];
  });
  const ring = azimuthDeg === null ? arc.slice(1) : [[lon, lat], ...arc];
  return { type: 'Polygon', coordinates: [[...ring, ring[0]!]] };
}

/** To the nearest of the others, in degrees of longitude. */
function spacingDeg({ lon, lat }: Sites, site: number, others: number[]): number {
  const stretch = 1 / Math.cos(lat[site]! * RADIANS);
  let least = Infinity;
  for (const other of others) {
    const squared = (lon[other]! - lon[site]!) ** 2 + (stretch * (lat[other]! - lat[site]!)) ** 2;
    if (other !== site && squared < least) least = squared;
  }
  return Math.sqrt(least);
}

/** `ofAll`: also for sites with the scenario's sectors. null where they would be too small to see. */
export async function wedges(
  view: Viewport,
  scenario: Scenario,
  ofAll: boolean,
  pixelRatio: number,
) {
  const network = await workspace().flatNetwork(scenario);
  const listIndexOf = workspace().listIndexer();
  const { lon, lat, sectors } = network.sites;
  const [west, south, east, north] = view.bounds;
  const inView = [...lon.keys()].filter(
    (site) =>
      lon[site]! >= west && lon[site]! <= east && lat[site]! >= south && lat[site]! <= north,
  );
  const pixelDeg = pixelRatio / view.pixelsPerDegree;
  if (inView.length > MOST_SITES) return null;
  const radiiDeg = inView.map((site) => SHARE_OF_SPACING * spacingDeg(network.sites, site, inView));
  const leastDeg = LEAST_PIXELS * pixelDeg;
  if (radiiDeg.filter((radiusDeg) => radiusDeg < leastDeg).length > MOST_CROWDED) return null;

  const features = inView.flatMap((site, index) => {
    const radiusDeg = Math.max(leastDeg, Math.min(MOST_PIXELS * pixelDeg, radiiDeg[index]!));
    const own = sectors?.[site]?.filter(({ isSpread }) => !isSpread) ?? [];
    const azimuths = (ofAll ? sectorsOf(network, site) : own).map(({ azimuthDeg }) => azimuthDeg);
    return [...new Set(azimuths)].map((azimuthDeg): Feature => ({
      type: 'Feature',
      properties: { site: listIndexOf(site), azimuthDeg },
      geometry: wedge(lon[site]!, lat[site]!, azimuthDeg, radiusDeg),
    }));
  });
  return jsonBlob({ type: 'FeatureCollection', features });
}
