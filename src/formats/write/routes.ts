// Every stretch of every route, in order.
import type { Feature, LineString } from 'geojson';
import { roundDegrees } from '../../geo/geojson.ts';
import type { Network } from '../../network/network.ts';
import type { RouteReach } from '../../network/routes/route-reach.ts';
import { csv } from './csv.ts';
import { featureCollection, reachProvenance } from './geojson.ts';
import { round } from './site-record.ts';

const FIELDS = ['route', 'state', 'fromKm', 'toKm', 'lengthKm'];
const ENDS = ['fromLon', 'fromLat', 'toLon', 'toLat'];

export function* stretchFeatures(routes: RouteReach[]): Generator<Feature<LineString>> {
  for (const { name, stretches } of routes) {
    for (const { state, fromKm, toKm, lengthKm, line } of stretches) {
      yield {
        type: 'Feature',
        properties: {
          route: name,
          state,
          fromKm: round(fromKm, 3),
          toKm: round(toKm, 3),
          lengthKm: round(lengthKm, 3),
        },
        geometry: { type: 'LineString', coordinates: line().map((at) => at.map(roundDegrees)) },
      };
    }
  }
}

export function writeRoutes(
  network: Network,
  routes: RouteReach[],
  format: 'geojson' | 'csv',
): Iterable<string> {
  if (format === 'geojson')
    return featureCollection(stretchFeatures(routes), reachProvenance(network));
  const rows = Array.from(stretchFeatures(routes), ({ properties, geometry: { coordinates } }) => [
    ...FIELDS.map((field) => properties![field]),
    ...coordinates[0]!,
    ...coordinates.at(-1)!,
  ]);
  return csv([...FIELDS, ...ENDS], rows);
}
