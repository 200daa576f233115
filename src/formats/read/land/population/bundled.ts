import type { FeatureCollection, Point } from 'geojson';
import type { Population } from '../../../../geo/population.ts';

/** From the bundled form: one point per place, with `population`. */
export function populationFromGeoJson({ features }: FeatureCollection<Point>): Population {
  return {
    kind: 'places',
    lon: features.map(({ geometry }) => geometry.coordinates[0]!),
    lat: features.map(({ geometry }) => geometry.coordinates[1]!),
    people: features.map(({ properties }) => Number(properties?.population)),
  };
}
