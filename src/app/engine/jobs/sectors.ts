// Sectors as wedges of a size to suit the view. They show direction, not range.
import type { Feature, Polygon } from 'geojson';
import { sectorsOf } from '../../../network/sectors/resolve.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { jsonBlob } from '../blobs.ts';
import type { Viewport } from '../worker/paint.ts';
import { workspace } from '../worker/workspace.ts';

const RADIANS = Math.PI / 180;
const WIDTH_DEG = 50;
const STEP_DEG = 10;
const [LEAST_PIXELS, MOST_PIXELS] = [6, 24];
const SHARE_OF_SPACING = 0.3;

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
  const spanOf = (values: number[]) =>
    inView.reduce((most, site) => Math.max(most, values[site]!), -Infinity) -
    inView.reduce((least, site) => Math.min(least, values[site]!), Infinity);
  const spacingDeg =
    Math.max(spanOf(lon), spanOf(lat)) / (Math.sqrt(inView.length) - 1) || Infinity;
  const radiusDeg = Math.min(MOST_PIXELS * pixelDeg, SHARE_OF_SPACING * spacingDeg);
  if (radiusDeg < LEAST_PIXELS * pixelDeg) return null;

  const features = inView.flatMap((site) => {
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
