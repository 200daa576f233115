import { gzipSync, zipSync } from 'fflate';
import proj4 from 'proj4';
import { describe, expect, test } from 'vitest';
import { parseDegrees } from '../../../src/formats/read/positions/notations/degrees.ts';
import { workbook } from '../../../src/formats/write/xlsx.ts';
import { messageText, readSites } from '../../../src/index.ts';
import { bytes, collection, town } from '../../support/areas.ts';
import { hasReference, readReference } from '../../../scripts/reference-data.ts';
import { zippedShapefile } from '../../support/shapefile.ts';

const area = town();
const SITES = [
  ['Mühle', 10.125, 50.2525, 35],
  ['Turm €', 9.75, 49.875, 42.5],
];
const read = (content, options) =>
  readSites(content instanceof Uint8Array ? content : bytes(content), { area, ...options });
const table = (header, row, separator = ';') =>
  [header, ...SITES.map((site) => row(...site).join(separator))].join('\n');
const comma = (value) => String(value).replace('.', ',');
const CLEAN = table('name,lon,lat,height', (...site) => site, ',');
const UTM = '+proj=utm +zone=32 +ellps=GRS80';
const GAUSS_KRUEGER =
  '+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7';
const metres = (system, lon, lat) => proj4(system, [lon, lat]).map((value) => value.toFixed(2));
const projected = (header, system, write = (point) => point) =>
  table(header, (name, lon, lat, height) => [name, ...write(metres(system, lon, lat)), height]);
const points = (system) =>
  collection(
    ...SITES.map(([Name, lon, lat, HEIGHT]) => ({
      type: 'Feature',
      properties: { Name, HEIGHT },
      geometry: {
        type: 'Point',
        coordinates: system ? metres(system, lon, lat).map(Number) : [lon, lat],
      },
    })),
  );
const KML = `<kml><Document>${SITES.map(([name, ...at]) => `<Placemark><name>${name}</name><Point><altitudeMode>relativeToGround</altitudeMode><coordinates> ${at} </coordinates></Point></Placemark>`).join('')}</Document></kml>`;
const sheet = (title, headers, rows) => ({
  title,
  headers,
  rows: rows.map((row) => row.map((cell) => (typeof cell === 'number' ? { value: cell } : cell))),
});

describe('the same sites as people save them', async () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'tabs and old Mac line ends': CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r'),
      'UTF-8 with a mark': `\uFEFF${CLEAN}`,
      'UTF-16 with a mark': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
      'UTF-16 big-endian without': Buffer.from(CLEAN, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
      'UTF-8 with a stray byte': Buffer.concat([
        Buffer.from('List \xff\n', 'latin1'),
        bytes(CLEAN),
      ]),
      'padded with NULs': CLEAN.replace('Mühle', 'Mühle\0\0'),
      'German, with titles, gaps and units': `Standorte, Koordinaten\n\n${table(';STANDORT ; Längengrad;Breitengrad;;Höhe ü. NN;Antennenhöhe', (name, lon, lat, height) => ['', ` ${name} `, comma(lon), comma(lat), '', 312, `${comma(height)} m\n;;;`])}`,
      'Spanish, with pipes': table(
        'Nombre|Latitud|Longitud|Altura (m)',
        (name, lon, lat, height) => [name, lat, lon, height],
        '|',
      ),
      'French, in one column': table(
        'Nom du site;Coordonnées;Hauteur',
        (name, lon, lat, height) => [name, `${lat}, ${lon}`, height],
      ),
      'one column, longitude first': table('name;lon/lat;height', (name, lon, lat, height) => [
        name,
        `${comma(lon)} ${comma(lat)}`,
        height,
      ]),
      WKT: table('name;WKT;height', (name, lon, lat, height) => [
        name,
        `POINT (${lon} ${lat})`,
        height,
      ]),
      'degrees, minutes, seconds':
        'name;Position;Höhe\nMühle;50°15\'09"N 10°07\'30"O;35\nTurm €;E 9° 45,0′ N 49° 52,5′;42,5',
      'a letter as the decimal point':
        'name;Longitude;Latitude;height\nMühle;010E0730;50N1509;35\nTurm €;009E4500;49N5230;42.5',
      'degrees, minutes and seconds in columns':
        'Name;Breite Grad;Breite Minuten;Breite Sekunden;NS;Länge Grad;Min;Sek;Höhe;Einheit\nMühle;50;15;9;N;10;7;30;35;m\nTurm €;49;52;30;N;9;45;;139,44;ft',
      'packed as DD.MMSS':
        'name,Lat (DD.MMSS),Lon (DD.MMSS),height\nMühle,50.1509,10.073,35\nTurm €,49.523,9.45,42.5',
      'UTM named in the header': projected('name;UTM32 Ost;UTM32 Nord;height', UTM),
      'UTM with a zone column and thousands': projected(
        'name;easting;northing;zone;height',
        UTM,
        (point) => [...point.map((value) => Number(value).toLocaleString('de')), '32U'],
      ),
      'UTM with the zone in front': projected('name;x;y;height', UTM, ([x, y]) => [`32${x}`, y]),
      'Gauss-Krüger': projected('name;Rechtswert;Hochwert;height', GAUSS_KRUEGER),
      gzip: gzipSync(bytes(CLEAN)),
      GeoJSON: points(),
      'GeoJSON with a legacy crs': {
        ...points(UTM),
        crs: { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::25832' } },
      },
      KML,
      KMZ: zipSync({ 'doc.kml': bytes(KML), 'icon.png': bytes('x') }),
      XLSX: await workbook([
        sheet('Notes', ['About'], [['Sites are on the next sheet']]),
        sheet(
          'Sites',
          ['Site list', '', '', ''],
          [['Name', 'Longitude', 'Latitude', 'Mast height'], ...SITES],
        ),
      ]),
    }),
  )('%s', async (_, content) => {
    const { sites, report } = await read(content);
    expect(sites).toEqual({
      name: ['Mühle', 'Turm €'],
      lon: [10.125, 9.75],
      lat: [50.2525, 49.875],
      heightM: [35, 42.5],
    });
    expect(report).toMatchObject({ rowsRead: 2, remarks: [] });
  });

  const esriPrj = (datum) =>
    `PROJCS["GK3",GEOGCS["G",DATUM["${datum}",SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Gauss_Kruger"],PARAMETER["False_Easting",3500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",1.0],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]`;

  test('a .prj with no shift gets that of its datum, or a note', async () => {
    const withDatum = (datum) =>
      read(
        zippedShapefile(
          [metres(GAUSS_KRUEGER, 10.125, 50.2525).map(Number)],
          [{ NAME: 'A' }],
          esriPrj(datum),
        ),
      );
    expect(await withDatum('D_Deutsches_Hauptdreiecksnetz')).toMatchObject({
      sites: { lon: [10.125], lat: [50.2525] },
      report: { notes: [] },
    });
    expect(messageText((await withDatum('D_Unheard_Of')).report.notes[0])).toContain(
      'No datum shift',
    );
  });

  test('a zipped Shapefile', async () => {
    const zip = zippedShapefile(
      [metres(GAUSS_KRUEGER, 10.125, 50.2525).map(Number)],
      [{ NAME: 'Mühle', HOEHE: 35 }],
      'PROJCS["GK3",AUTHORITY["EPSG",31467]]',
    );
    expect((await read(zip)).sites).toEqual({
      name: ['Mühle'],
      lon: [10.125],
      lat: [50.2525],
      heightM: [35],
    });
  });
});

test.each([
  ['-0°30\'00"', -0.5],
  ['3°42′W', -3.7],
  ['S 33 52 12', -33.87],
  ['48:08:24.0', 48.14],
  ['48d 8m 24s', 48.14],
  ['480824N', 48.14],
  ['48-08-24N', 48.14],
  ['48.08.24', 48.14],
  ['4808.400N', 48.14],
  ['0113430E', 11.575],
  ['11,575 Ost', 11.575],
  ['3.7 Oeste', -3.7],
  ['002E0000', 2],
  ['1.1575E+01', 11.575],
  ["48°75'", undefined],
  ['N 48 S', undefined],
  ['-48 N', undefined],
  ['48.5 30', undefined],
])('%s is %s degrees', (text, expected) => {
  expect(parseDegrees(text)?.value).toEqual(expected && expect.closeTo(expected, 9));
});

test('every row is accounted for, with its line', async () => {
  const rows = [
    'name,lon,lat,height (ft)',
    '"A\nwith two lines",10,50,100',
    '',
    'A2,10,50,200',
    'B,,50,1',
    'C,10,1,50,2,30',
    'D,ten,50,',
    'E,0,0,',
    'F,12,50,tall',
    'G,10,95,',
  ];
  const { sites, report } = await read(rows.join('\r\n'));
  expect(sites).toMatchObject({ lon: [10, 12], heightM: [60.96, null] });
  expect(report).toMatchObject({ rowsRead: 8, sites: 2, merged: 1, rejected: 5, outside: 1 });
  expect(report.remarks.map(({ line, kind }) => `${line} ${kind}`)).toEqual([
    '5 merged',
    '6 rejected',
    '7 rejected',
    '8 rejected',
    '9 rejected',
    '10 no-height',
    '10 outside',
    '11 rejected',
  ]);
  expect(messageText(report.remarks[2].reason)).toBe('has 6 fields, and the header has 4');
});

describe('what is unclear is asked, and can be settled', () => {
  test.each([
    ['swapped axes', 'lon,lat\n50.1,10.1', '--axes swapped', { axes: 'swapped' }],
    [
      'metres with no system',
      `x;y\n${metres(UTM, 10.1, 50.1).join(';')}`,
      '--crs',
      { crs: 'epsg:25832' },
    ],
    [
      'the zone letter S',
      `x;y;zone\n${metres(UTM, 10.1, 50.1).join(';')};32S`,
      '--crs',
      { crs: '25832' },
    ],
    [
      'Gauss-Krüger with X to the north',
      `Gauß-Krüger\nX;Y\n${metres(GAUSS_KRUEGER, 10.1, 50.1).toReversed().join(';')}`,
      '--axes swapped',
      { axes: 'swapped' },
    ],
    ['no header', '10.1   50.1', '--x-column', { xColumn: 1, yColumn: 2 }],
    ['unknown headers', 'a,b\n50.1,10.1', '--x-column', { xColumn: 'B', yColumn: 'a' }],
  ])('%s', async (_, content, hint, options) => {
    await expect(read(content)).rejects.toMatchObject({
      code: 'ambiguous',
      message: expect.stringContaining(hint),
    });
    expect((await read(content, options)).sites).toMatchObject({ lon: [10.1], lat: [50.1] });
  });

  test('a column of compass letters, or of an older datum, counts', async () => {
    expect((await read('Lat,NS,Lon,EW\n40.4,N,3.7,W')).sites.lon).toEqual([-3.7]);
    expect((await read('X;Y;Huso;Datum\n440300;4474300;30;ED50')).report.crs).toBe('EPSG:23030');
    expect((await read('lat;lon;Datum\n40.4;-3.7;ED50')).sites.lon).toEqual([
      expect.closeTo(-3.7013, 3),
    ]);
  });

  test('a yes or no column is not taken for a hemisphere', async () => {
    expect((await read('lon;lat;Activo (S/N)\n-3,7;40,4;S')).sites.lat).toEqual([40.4]);
  });

  test('the directions of sectors are not taken for a hemisphere', async () => {
    const { sites } = await read('lat,lon,Direction\n50.1,10.1,N\n50.1,10.1,E\n50.1,10.1,W');
    expect(sites).toMatchObject({ lon: [10.1], lat: [50.1] });
  });

  test.each([
    ['under any header', 'lat;lado;lon;lado\n33,5;S;70,25;W'],
    ['in front of the degrees', 'NS,lat,EW,lon,active\nS,33.5,W,70.25,N'],
    ['against the headers', 'x,NS,y,EW\n33.5,S,70.25,W'],
    ['beside just one coordinate', 'lat,EW,lon\n-33.5,W,70.25'],
    ['after minutes and seconds', 'lat,min,sec,NS,lon,min,sec,EW\n33,30,0,S,70,15,,W'],
    ['after packed degrees', 'lat (DD.MMSS),NS,lon (DD.MMSS),EW\n33.3000,S,70.15,W'],
  ])('columns of compass letters count %s', async (_, content) => {
    expect((await read(content, { area: undefined })).sites).toMatchObject({
      lon: [-70.25],
      lat: [-33.5],
    });
  });

  test('a rejected position is quoted in the order of the file', async () => {
    const { report } = await read('lat,lon\n50.1,10.1\n50.2,east');
    expect(report.remarks[0].reason.values.text).toBe('50.2 east');
  });

  test('a height in m is not taken for minutes', async () => {
    expect((await read('lon,lat,height_m\n10,50,42')).sites).toMatchObject({
      lat: [50],
      heightM: [42],
    });
  });

  test('heights that look like the ground’s are used only if asked for', async () => {
    const file = 'Breite;Länge;Höhe\n50;10;545\n50,1;10;530';
    const { sites, report } = await read(file);
    expect([sites.heightM, messageText(report.notes[0])]).toEqual([
      [null, null],
      expect.stringContaining('height of the ground'),
    ]);
    expect((await read(file, { heightColumn: 'Höhe' })).sites.heightM).toEqual([545, 530]);
  });

  test('O is west in Spanish, and refused with no language to go by', async () => {
    expect((await read('latitud;longitud\n40 N;3 O')).sites.lon).toEqual([-3]);
    await expect(read('lat;lon\n40 N;3 O')).rejects.toThrow('write E or W');
  });

  test('an open quotation mark does not swallow rows', async () => {
    await expect(read('name,lon,lat\nA,10,50\n"B,10.1,50\nC,10.2,50')).rejects.toThrow(
      'Line 3: a quotation mark is not closed',
    );
  });
});

test.skipIf(!hasReference).each([
  ['de_bnetza_emf_koeln_antennas.csv', 1214, 0],
  ['de_bnetza_emf_mobilfunk_2017.csv', 68_027, 0],
  ['de_nsg_lte_cells.csv', 6, 0],
  ['de_opencellid_munich.csv', 2096, 0],
  ['es_plan_unico_1.csv', 7329, 0],
  ['fr_arcep_2018_lambert93.csv', 70_818, 1],
  ['fr_arcom_dab_sites.csv', expect.any(Number), 0],
  ['fr_paris_antennes_relais.csv', 2014, 0],
  ['us_atoll_export_sites.kml', 45, 646],
])('the real list %s loads', async (name, sites, rejected) => {
  const { report } = await readSites(
    readReference(`data/sites/${name}`),
    name.includes('lambert') ? { crs: 'EPSG:2154' } : {},
  );
  expect(report).toMatchObject({ sites, rejected });
});
