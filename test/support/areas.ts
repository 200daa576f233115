import fc from 'fast-check';
import { bundledAreaData } from '../../src/cli/bundled.ts';
import { Area } from '../../src/geo/area.ts';
import { unnamedSites } from '../../src/network/sites.ts';

fc.configureGlobal({ seed: 700 });
export { fc };

export const germany = async () => new Area(await bundledAreaData('germany'));

export const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
export const feature = (properties, ...rings) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Polygon', coordinates: rings },
});
export const collection = (...features) => ({ type: 'FeatureCollection', features });
export const bytes = (value) =>
  new TextEncoder().encode(typeof value === 'string' ? value : JSON.stringify(value));
export const text = (pieces) => [...pieces].join('');
export const sitesAt = (...points) =>
  unnamedSites(
    points.map(([lon]) => lon),
    points.map(([, lat]) => lat),
  );

/** A town in its suburbs in open land, about 70 km across at 50° N, with a western and an eastern region. */
export function townData([lon, lat] = [10, 50]) {
  const around = (half) => box(lon - 1.5 * half, lat - half, lon + 1.5 * half, lat + half);
  const [town, suburbs, land] = [0.05, 0.15, 0.3].map(around);
  return {
    name: 'Town',
    credits: ['Test data'],
    morphology: collection(
      feature({ morphology: 'urban' }, town),
      feature({ morphology: 'suburban' }, suburbs, town),
      feature({ morphology: 'open' }, land, suburbs),
    ),
    regions: {
      state: collection(
        feature({ id: 'w', name: 'West' }, box(lon - 0.45, lat - 0.3, lon, lat + 0.3)),
        feature({ id: 'e', name: 'East' }, box(lon, lat - 0.3, lon + 0.45, lat + 0.3)),
      ),
    },
    population: {
      kind: 'places',
      lon: [lon, lon + 0.3],
      lat: [lat, lat + 0.2],
      people: [200_000, 5000],
    },
  };
}

export const town = (centre) => new Area(townData(centre));
