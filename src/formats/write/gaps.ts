import type { Feature } from 'geojson';
import { geometryOf } from '../../geo/geojson.ts';
import type { Network } from '../../network/network.ts';
import type { TracedGap } from '../../network/reach/gaps.ts';
import { featureCollection, reachProvenance } from './geojson.ts';
import { round } from './site-record.ts';

export function gapsGeoJson(network: Network, gaps: TracedGap[]): Iterable<string> {
  function* features(): Generator<Feature> {
    for (const [index, { areaKm2, people, region, rings, flatAreaKm2 }] of gaps.entries()) {
      const properties = {
        rank: index + 1,
        areaKm2: round(areaKm2, 2),
        people: people && Math.round(people),
        region,
        ...(flatAreaKm2 !== undefined && { flatAreaKm2: round(flatAreaKm2, 2) }),
      };
      yield { type: 'Feature', properties, geometry: geometryOf(rings())! };
    }
  }
  return featureCollection(features(), reachProvenance(network));
}
