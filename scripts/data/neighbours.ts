import type { FeatureCollection } from 'geojson';
import { feature } from 'topojson-client';
import { presimplify, simplify } from 'topojson-simplify';
import type { Bounds } from '../../src/geo/bounds.ts';
import { geometryOf, ringsOf, type Polygonal } from '../../src/geo/geojson.ts';
import { intersect } from '../../src/geo/overlay/overlay.ts';
import type { Country } from './country.ts';
import { readSource } from './sources.ts';

// Their rings jump across the antimeridian, which would draw a band round the globe.
const WRAPPING = ['Russia', 'Fiji'];

/** Includes the country itself as `home`, which fills the gaps between two sources' borders. */
export function neighboursOf({ numeric, surroundings }: Country): FeatureCollection {
  return countriesIn(surroundings, {
    minTriangleDegrees2: 1e-3,
    stepsPerDegree: 1e3,
    home: numeric,
  });
}

/** A coarser base map, for the user's own areas. */
export function worldMap(): FeatureCollection {
  return countriesIn([-180, -58, 180, 84], { minTriangleDegrees2: 1e-2, stepsPerDegree: 1e2 });
}

function countriesIn(
  [west, south, east, north]: Bounds,
  options: { minTriangleDegrees2: number; stepsPerDegree: number; home?: string },
): FeatureCollection {
  const world = simplify(
    presimplify(JSON.parse(readSource('world-atlas/countries-10m.json'))),
    options.minTriangleDegrees2,
  );
  const countries = feature(world, world.objects.countries!) as FeatureCollection<
    Polygonal,
    { name: string }
  >;
  const window = [west, south, east, south, east, north, west, north];
  return {
    type: 'FeatureCollection',
    features: countries.features.flatMap(({ id, properties: { name }, geometry: whole }) => {
      const rings = ringsOf(whole).map((ring) =>
        WRAPPING.includes(name)
          ? ring.map((value, i) => (i % 2 === 0 && value < 0 ? value + 360 : value))
          : ring,
      );
      const geometry = geometryOf(intersect(rings, [window], options.stepsPerDegree));
      return geometry
        ? [{ type: 'Feature', properties: { name, home: !!id && id === options.home }, geometry }]
        : [];
    }),
  };
}
