import { expect, test } from 'vitest';
import { readRoutes } from '../../../src/index.ts';

const bytesOf = (content) =>
  new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content));
const read = (content, options) => readRoutes(bytesOf(content), options);
const feature = (properties, coordinates, type = 'LineString') => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const collection = (...features) => ({ type: 'FeatureCollection', features });
const [a, b, c] = [
  [9, 51],
  [9.1, 51.1],
  [9.2, 51],
];

test.each([
  ['GeoJSON with heights', feature({ Name: 'A 7' }, [[...a, 120], b, c])],
  [
    'pieces of one name',
    collection(feature({ ref: 'A 7' }, [a, b]), feature({ ref: 'A 7' }, [c, b])),
  ],
  [
    'KML',
    '<kml><Placemark><name>A 7</name><LineString><coordinates>9,51,0 9.1,51.1,0 9.2,51,0</coordinates></LineString></Placemark></kml>',
  ],
  [
    'GPX',
    '<gpx><trk><name>A 7</name><trkseg><trkpt lon="9" lat="51"/><trkpt lon="9.1" lat="51.1"/><trkpt lon="9.2" lat="51"/></trkseg></trk></gpx>',
  ],
  [
    'OpenStreetMap',
    {
      elements: [
        {
          type: 'way',
          tags: { ref: 'A 7' },
          geometry: [a, b, c].map(([lon, lat]) => ({ lon, lat })),
        },
      ],
    },
  ],
  [
    'well-known text',
    'WKT,name\n"MULTILINESTRING Z ((9 51 0, 9.1 51.1 0),(9.1 51.1 0,9.2 51 0))",A 7\n',
  ],
  ['well-known text with semicolons', 'name;geom\nA 7;LINESTRING(9 51,9.1 51.1,9.2 51)\n'],
])('%s', async (_, content) => {
  expect((await read(content)).routes).toEqual([{ name: 'A 7', lines: [[a, b, c]] }]);
});

test('lines in metres need their system', async () => {
  const file = feature({}, [
    [500_000, 5_649_824.9],
    [501_000, 5_649_824.9],
  ]);
  await expect(read(file)).rejects.toThrow('--routes-crs');
  const [{ name, lines }] = (await read(file, { crs: 'EPSG:25832' })).routes;
  expect(name).toBe('#1');
  expect(lines[0][0]).toEqual([9, expect.closeTo(51, 4)]);
});

test('another property may name them, and what is no line is counted', async () => {
  const file = collection(
    feature({ name: 'High Street', ref: 'B 3' }, [a, b]),
    feature({}, a, 'Point'),
    feature({ name: 'Nowhere' }, [a, a]),
  );
  const { routes, notes } = await read(file, { nameProperty: 'REF' });
  expect(routes.map(({ name }) => name)).toEqual(['B 3']);
  expect(notes[0].values).toEqual({ count: 2, numbers: '2, 3' });
  await expect(read(file, { nameProperty: 'road' })).rejects.toThrow('The lines have: name, ref');
});

test.each([
  [feature({}, [[a, b, c, a]], 'Polygon'), 'holds no lines'],
  ['lon,lat\n9,51\n', 'LINESTRING'],
  ['WKT\n"LINESTRING (9 51, 9.1"\n', 'holds no lines'],
  [feature({}, [a, [9, 151]]), 'not on the globe'],
])('refuses %j', (content, reason) => expect(read(content)).rejects.toThrow(reason));

test('a first route whose name reads like a unit is no part of the header', async () => {
  const { routes } = await read(
    'name,WKT\nB 65 Minden,"LINESTRING (9 51, 9.1 51)"\nA 2,"LINESTRING (9 52, 9.1 52)"',
  );
  expect(routes.map(({ name }) => name)).toEqual(['B 65 Minden', 'A 2']);
});

test.each([
  ['MapInfo TAB', '!table\n!version 300\n'],
  ['MapInfo MIF', 'Version 300\r\nCharset "Neutral"\r\n'],
  ['GML', '<?xml version="1.0"?>\n<FeatureCollection xmlns:gml="http://www.opengis.net/gml/3.2"/>'],
  ['DXF', '  0\r\nSECTION\r\n  2\r\nHEADER\r\n'],
  ['DXF', '999\nA comment\n0\nSECTION\n2\nHEADER\n'],
])('%s is refused by name', async (format, start) => {
  await expect(readRoutes(new TextEncoder().encode(start))).rejects.toThrow(
    `This is a ${format} file`,
  );
});

test('a KMZ whose main document only links to its layer', async () => {
  const { zipSync, strToU8 } = await import('fflate');
  const kmz = zipSync({
    'doc.kml': strToU8(
      '<kml><NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink></kml>',
    ),
    'layers/a.kml': strToU8(
      '<kml><Placemark><name>A</name><LineString><coordinates>10,50 11,50</coordinates></LineString></Placemark></kml>',
    ),
  });
  expect((await readRoutes(kmz)).routes).toEqual([
    {
      name: 'A',
      lines: [
        [
          [10, 50],
          [11, 50],
        ],
      ],
    },
  ]);
});
