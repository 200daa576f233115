import type { Feature } from 'geojson';
import { geometryOf } from '../../geo/geojson.ts';
import type { Network } from '../../network/network.ts';
import { groundModel } from '../../network/reach/basis.ts';
import type { TracedGap } from '../../network/reach/gaps.ts';
import { creditsOf } from '../tables/basis.ts';
import { featureCollection, provenance } from './geojson.ts';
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
  const { scenario, ground } = network;
  const basis = ground && { credits: creditsOf(network), ground: groundModel(scenario, ground) };
  return featureCollection(features(), { ...provenance(network), ...basis });
}
