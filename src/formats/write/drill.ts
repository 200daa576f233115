import type { Feature } from 'geojson';
import { geometryOf, untangle } from '../../geo/geojson.ts';
import type { Drill } from '../../network/drill/drill.ts';
import { outlinesWork, sceneBoundsKm } from '../../network/drill/picture.ts';
import { sitesOn } from '../../network/drill/stands.ts';
import { withSites, type Network } from '../../network/network.ts';
import type { Work } from '../../network/work/work.ts';
import { csv } from './csv.ts';
import { featureCollection, reachProvenance } from './geojson.ts';
import { sitesKml } from './kml.ts';
import { round } from './site-record.ts';
import type { SiteFormat } from './sites.ts';

const FIELDS = ['rank', 'name', 'lon', 'lat', 'heightM', 'wonPeople', 'wonKm2'] as const;
const OUTLINE_CELLS = 1e6;

/** One point per deployable, best first. Each format reads back as a site list. */
export function writeDeployables(
  network: Network,
  { deployables, settings }: Drill,
  format: SiteFormat,
): Iterable<string> {
  if (format === 'kml')
    return sitesKml(withSites(network, sitesOn(deployables, settings.deployableHeightM)));
  const records = deployables.map(({ name, lon, lat, heightM, people, areaKm2 }, index) => ({
    rank: index + 1,
    name: name || null,
    lon,
    lat,
    heightM,
    wonPeople: people && Math.round(people),
    wonKm2: round(areaKm2, 2),
  }));
  if (format === 'csv')
    return csv(
      FIELDS,
      records.map((record) => FIELDS.map((field) => record[field])),
    );
  const points = records.map((properties): Feature => ({
    type: 'Feature',
    properties,
    geometry: { type: 'Point', coordinates: [properties.lon, properties.lat] },
  }));
  return featureCollection(points, reachProvenance(network));
}

/** The land that stays dark and that which is won back, as a feature each. */
export function* darkLandWork(network: Network, drill: Drill): Work<Iterable<string>> {
  const ringsOf = yield* outlinesWork(network, drill, sceneBoundsKm(network, drill), OUTLINE_CELLS);
  const parts = [
    ['dark', drill.stillDark],
    ['won', drill.wonBack],
  ] as const;
  const features = parts.flatMap(([state, { areaKm2, people }]): Feature[] => {
    const rings = ringsOf(state).map((ring) => network.area.plane.unprojectRing(ring));
    const geometry = geometryOf(untangle(rings));
    const properties = { state, areaKm2: round(areaKm2, 2), people: people && Math.round(people) };
    return geometry ? [{ type: 'Feature', properties, geometry }] : [];
  });
  return featureCollection(features, reachProvenance(network));
}
