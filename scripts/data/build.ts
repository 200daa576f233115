// Builds everything under data/ from the source packages. The same packages give the same bytes.
import { mkdirSync, writeFileSync } from 'node:fs';
import type { FeatureCollection } from 'geojson';
import { BUNDLED_CREDITS } from '../../src/formats/read/land/bundled-area.ts';
import { populationFromGeoJson } from '../../src/formats/read/land/population/bundled.ts';
import { featureCollection } from '../../src/formats/write/geojson.ts';
import { buildMorphology } from '../../src/geo/build-morphology.ts';
import { geometryOf, ringsOf, untangle, type Polygonal } from '../../src/geo/geojson.ts';
import { dissolve } from '../../src/geo/overlay/overlay.ts';
import { signedArea } from '../../src/geo/ring.ts';
import type { Country } from './country.ts';
import { germany } from './germany.ts';
import { neighboursOf, worldMap } from './neighbours.ts';
import { citiesOf, populationOf, smallPlacesOf } from './places.ts';
import { spain } from './spain.ts';
import { buildSystems } from './systems.ts';

const DATA = new URL('../../data/', import.meta.url);
const STEPS_PER_DEGREE = 1e4;
// About 1 ha: slivers left where simplified borders cross.
const MIN_RING_DEGREES2 = 1.3e-6;

/** One valid geometry from any number that adjoin. */
function merge(geometries: Polygonal[]): Polygonal {
  const rings = dissolve(geometries.flatMap(ringsOf), STEPS_PER_DEGREE);
  return geometryOf(
    untangle(rings).filter((ring) => Math.abs(signedArea(ring)) >= MIN_RING_DEGREES2),
  )!;
}

function regionsOf(
  regions: { id: string; name: string; parts: Polygonal[] }[],
): FeatureCollection<Polygonal> {
  return {
    type: 'FeatureCollection',
    features: regions
      .toSorted((a, b) => (a.id < b.id ? -1 : 1))
      .map(({ id, name, parts }) => ({
        type: 'Feature',
        properties: { id, name },
        geometry: merge(parts),
      })),
  };
}

function write(file: URL, { features }: FeatureCollection): void {
  writeFileSync(file, [...featureCollection(features)].join(''));
}

function build(country: Country): void {
  const source = country.districts().features;
  const partsOf = (ids: string[]) =>
    source.filter(({ properties }) => ids.includes(properties.id)).map(({ geometry }) => geometry);
  const population = populationOf(country);
  const land = merge(source.map(({ geometry }) => geometry));
  const layers: Record<string, FeatureCollection> = {
    states: regionsOf(
      country
        .states()
        .map(({ id, name, districtIds }) => ({ id, name, parts: partsOf(districtIds) })),
    ),
    districts: regionsOf(
      source.map(({ properties, geometry }) => ({ ...properties, parts: [geometry] })),
    ),
    population,
    places: citiesOf(country, new Set(source.map(({ properties }) => properties.name))),
    'small-places': smallPlacesOf(country, country.districts()),
    neighbours: neighboursOf(country),
    morphology: buildMorphology([land], populationFromGeoJson(population), {
      rules: country.rules,
    }),
  };

  const folder = new URL(`${country.id}/`, DATA);
  mkdirSync(folder, { recursive: true });
  for (const [name, layer] of Object.entries(layers))
    write(new URL(`${name}.geojson`, folder), layer);
  const { name, levelLabels, boundaryCredit } = country;
  const credits = [boundaryCredit, BUNDLED_CREDITS.geoNames, BUNDLED_CREDITS.naturalEarth].map(
    ({ template }) => template,
  );
  writeFileSync(
    new URL('area.json', folder),
    `${JSON.stringify({ name, levelLabels, credits }, null, 2)}\n`,
  );
  console.log(`Built data/${country.id}`);
}

for (const country of [germany, spain]) build(country);
write(new URL('world.geojson', DATA), worldMap());
buildSystems();
