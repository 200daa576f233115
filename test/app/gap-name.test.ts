import { expect, test } from 'vitest';
import { gapName } from '../../src/formats/tables/gap-name.ts';
import { english } from '../../src/text/translator.ts';

const places = [
  { name: 'Aue', lon: 10, lat: 50 },
  { name: 'Berg', lon: 10.3, lat: 50 },
];

test.each([
  [10, 50.045, 'Kreis', '5 km N of Aue (Kreis)'],
  [10.258, 49.973, 'Kreis', '4 km SW of Berg (Kreis)'],
  [9.999, 49.973, null, '3 km S of Aue'],
  [10.301, 50, 'Kreis', 'Berg (Kreis)'],
  [12, 50, 'Kreis', 'Kreis'],
  [12, 50, null, '50.000°; 12.000°'],
])('a gap at %d, %d in %s is "%s"', (lon, lat, region, name) => {
  expect(gapName(english, { lon, lat, region }, places)).toBe(name);
});
