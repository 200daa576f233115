import { describe, expect, test } from 'vitest';
import { town } from '../../support/areas.ts';
import { expectNear, read } from '../../support/sites.ts';

// 33° 30′ 45″ S, 70° 15′ 18″ W
const SANTIAGO = [[-70.255, -33.5125]];

test.each(
  Object.entries({
    'a letter after the degrees':
      'lat_deg,lat_ns,lat_min,lat_sec,long_deg,long_ew,long_min,long_sec\n33,S,30,45,70,W,15,18',
    'joined words':
      'LATDEG,LATMIN,LATSEC,LATDIR,LONDEG,LONMIN,LONSEC,LONDIR\n33,30,45,S,70,15,18,W',
    'single letters': 'lat_d,lat_m,lat_s,lon_d,lon_m,lon_s\n-33,30,45,-70,15,18',
    'parts far apart': 'Sec Lat,Sec Lon,Min Lat,Min Lon,Deg Lat,Deg Lon\n45,18,30,15,-33,-70',
    'parts in Spanish':
      'Grados latitud;Minutos latitud;Segundos latitud;Grados longitud;Minutos longitud;Segundos longitud\n-33;30;45,0;-70;15;18,0',
    'a sign on every part': 'lat,min,sec,lon,min,sec\n-33,-30,-45,-70,-15,-18',
    'decimal minutes': 'Lat deg,Lat min,Lon deg,Lon min\n-33,30.75,-70,15.3',
    'a merged header': 'Latitude,,,,Longitude,,,\n33,30,45,S,70,15,18,W',
    'numbered headers': 'Lat1,Lat2,Lat3,Lon1,Lon2,Lon3\n-33,30,45,-70,15,18',
    'headers made up by a tool':
      'Lat,Unnamed: 1,Unnamed: 2,Lon,Unnamed: 4,Unnamed: 5\n-33,30,45,-70,15,18',
    'French abbreviations':
      'DG_LAT;MN_LAT;SC_LAT;NS_LAT;DG_LON;MN_LON;SC_LON;EW_LON\n33;30;45;S;70;15;18;W',
    'parts under compass letters': 'N deg,N min,N sec,E deg,E min,E sec\n-33,30,45,-70,15,18',
    'hemispheres as headers': 'South,West\n33.5125,70.255',
    'a stated sign': 'Lat,Lon (W+ E-)\n-33.5125,70.255',
    'a column for the hemisphere of a zone':
      'Easting,Northing,Zone,Hemisphere\n383442,6291190,19,S',
    'a column for the band of a zone': 'Easting,Northing,Zone,Band\n383442,6291190,19,H',
    'a repeated header': 'Lat,Lat,Lat,Lon,Lon,Lon\n-33,30,45,-70,15,18',
    'a second header row':
      'Name,Latitude,,,Longitude,,\n,Deg,Min,Sec,Deg,Min,Sec\nA,-33,30,45,-70,15,18',
    'signs as a second header row':
      'Name;Latitud;;;Longitud;;\n;°;′;″;°;′;″\nA;-33;30;45;-70;15;18',
    'marks in the parts': 'Lat;min;sec;Lon;min;sec\n-33°;30′;45″;-70°;15′;18″',
    'hemispheres in the header': 'Lat °S,Long (W)\n33.5125,70.255',
    'hemispheres in Spanish': 'Latitud Sur;Longitud (O)\n33,5125;70,255',
    'hemispheres in German': 'südliche Breite;westliche Länge\n33,5125;70,255',
    'hemispheres over parts': 'Latitude S,min,sec,Longitude W,min,sec\n33,30,45,70,15,18',
    'hemispheres in a row of units': 'Name,Lat,Lon\n,°S,°W\nA,33.5125,70.255',
    'hemispheres and signs': 'Lat (S),Lon (W)\n-33.5125,-70.255',
    'hemispheres in far columns': 'lat,lon,name,lat_hem,lon_hem\n33.5125,70.255,A,S,W',
    microdegrees: 'lat_e6,lon_e6\n-33512500,-70255000',
    'packed integers': 'Lat (DDMMSS),Lon (DDDMMSS)\n-333045,-0701518',
    'full-width digits': '緯度,経度\n－３３．５１２５,－７０．２５５',
    'Chinese units': '纬度,经度\n南纬33度30分45秒,西经70度15分18秒',
    'Arabic digits': 'lat;lon\n-٣٣٫٥١٢٥;-٧٠٫٢٥٥',
    'Russian headers': 'Широта;Долгота\n33,5125 ю.ш.;70,255 з.д.',
    'stray marks': "lat;lon\n'–33.5125*;\u200e-70.255_ ",
    'a garbled degree sign': 'lat;lon\n33Â°30′45″S;70?15′18″W',
  }),
)('%s', async (_, content) => {
  const list = await read(content);
  expectNear(list, SANTIAGO);
  expect(list.report.rejected).toBe(0);
});

test.each([
  'Latitude (S negative),Longitude (W = -)',
  'Latitude N/S,Longitude E/W',
  "Site's latitude,Site's longitude",
  'Breite (N),Länge (O)',
])('%s turns no sign', async (header) => {
  expectNear(await read(`${header}\n33.5,70.25`), [[70.25, 33.5]]);
});

test('a bounding box is not minutes', async () => {
  expectNear(await read('lat,lon,lat_min,lon_min\n33.5,10.25,33.1,10.1'), [[10.25, 33.5]]);
});

test.each([
  ['Locator', 'jo62qm', [13.375, 52.520833], 1],
  ['QTH', 'FF46UL95', [-70.254167, -33.51875], 1],
  ['MGRS', '19H CC 83441 91190', SANTIAGO[0], 3],
  ['UTMREF', '32UNA0000038630', [9, 50], 3],
  ['NGR', 'TQ 30268 79643', [-0.124619, 51.500725], 1],
])('a grid square under %s', async (header, code, place, toleranceM) => {
  expectNear(await read(`Name,${header}\nA,${code}`), [place], toleranceM);
});

test.each([
  ['lat,lon\n-335125000,-702550000', '--angles', { angles: 'e7' }],
  ['lat;lon\n-33.512.500;-70.255.000', 'decimal point', { angles: 'e6' }],
  ['x,y,zone\n383441.9,6291190.04,19', '--crs', { crs: '32719' }],
  ['lat,lon\n-3330.75,-7015.3', '--angles', { angles: 'ddmm' }],
  ['lat,lon (W)\n33.5125,70.255\n33.5125,-70.255', '--hemisphere', { hemisphere: 'SW' }],
  ['lat,lon\n33.5125 S,70.255 O', '--hemisphere', { hemisphere: 'SW' }],
])('%j is refused, naming %s', async (content, hint, options) => {
  await expect(read(content)).rejects.toThrow(hint);
  const { lon, lat } = await read(content, options);
  expect([[lon[0], lat[0]]]).toEqual(SANTIAGO);
});

describe('the height above the ground', () => {
  const withHeights = (headers, cells, options) =>
    read(`lat;lon;${headers}\n50.1;10.1;${cells}`, options);

  test.each([
    ['Ground height;Height above ground', '90;30'],
    ['Antenna height AMSL;Antenna height', '120;30'],
    ['Tower height;Antenna height', '45;30'],
    ['Site height;Mast height', '90;30'],
    ['Height a.s.l.;Height a.g.l.', '90;30'],
    ['Hauteur du sol;Hauteur par rapport au sol', '90;30'],
    ['HAAT;Antenna height above average terrain;RC AGL', '120;120;30'],
    ['Tower base height;Tower height', '90;30'],
    ['Fußpunkthöhe;Höhe über Grund', '90;30'],
    ['Antennenhöhe ü. NHN;Antennenhöhe ü. G.', '120;30'],
    ['Effektive Antennenhöhe;Masthöhe', '120;30'],
    ['Altura (msnm);Altura sobre el terreno', '120;30'],
    ['Hauteur NGF;Hauteur / sol;Hauteur antenne', '120;45;30'],
    ['Altitude;Altitude AGL', '120;30'],
    ['Wysokość n.p.m.;Wysokość anteny', '120;30'],
    ['海拔高度;天线挂高', '120;30'],
    ['mast_heigh', '30'],
    ['ANTENNA_HE', '30'],
    ['ANT_HGT_FT', '98.43'],
    ['Hauteur du pylône (pieds)', '98,43'],
    ['Masthöhe in Fuß', '98,43'],
    ['Height;Owner;Height unit', '98.43;A;feet'],
    ['Height (ft)', '30 m'],
    ['Height', '98.43′'],
  ])('of %s', async (headers, cells) => {
    expect((await withHeights(headers, cells)).heightM).toEqual([30]);
  });

  test.each([
    'Height (WGS84)',
    'GPS height',
    'Elevation',
    'Höhe ü. M.',
    'Geländehöhe',
    'Standorthöhe',
  ])('is not %s, as a note says', async (header) => {
    const { heightM, notes } = await withHeights(header, '90');
    expect([heightM, notes]).toEqual([[null], expect.stringContaining('--height-column')]);
  });

  test('takes feet from a title, a row of units or an option', async () => {
    const lists = await Promise.all([
      read('All heights in feet\nlat,lon,height\n50.1,10.1,100'),
      read('lat,lon,height\n[°],[°],[ft]\n50.1,10.1,100'),
      withHeights('height', '100', { heightUnit: 'ft' }),
    ]);
    expect(lists.flatMap(({ heightM }) => heightM)).toEqual([30.48, 30.48, 30.48]);
  });

  test('is found under a header of two rows', async () => {
    for (const header of [
      'Name,Position,,Ground,Antenna\n,Lat,Lon,Height,Height',
      'Name,Position,,Height,\n,Lat,Lon,Ground,Antenna',
    ])
      expect(await read(`${header}\nA,50.1,10.1,90,30`)).toMatchObject({
        name: ['A'],
        heightM: [30],
        notes: '',
      });
  });
});

describe('summary rows', () => {
  const LIST = 'name,lat,lon\nA,10.125,5.25\nB,10.375,5.75\n';

  test.each([
    'Total,20.5,11',
    'Mittelwert,10.25,5.5',
    'Media,10.25,5.5',
    'Max,10.375,5.75',
    ',20.500,11.000',
  ])('%s is no site', async (row) => {
    expect((await read(LIST + row)).report).toMatchObject({ sites: 2, rejected: 1 });
  });

  test.each(['Total,10.9,5.1', 'Media,10.9,5.1', 'Centre,10.25,5.5'])(
    '%s is a site',
    async (row) => {
      expect((await read(LIST + row)).lon).toHaveLength(3);
    },
  );
});

test('only rows at the very same position merge', async () => {
  const near = Array.from(
    { length: 3000 },
    (_, at) => `50.5${String(at).padStart(5, '0')},10.50000${at % 7}`,
  );
  const { report } = await read(['lat,lon', ...near, ...near.slice(0, 500)].join('\n'));
  expect(report).toMatchObject({ sites: 3000, merged: 500 });
});

test('an unreadable first row is rejected, and not taken for units', async () => {
  expect((await read('name,lat,lon\nA,n/a,n/a\nB,50.1,10.1')).report.rejected).toBe(1);
});

test('OpenCelliD’s download needs no header', async () => {
  const row = 'NR,214,7,120,4711,0,-3.7038,40.4168,900,12,1,1650000000,1690000000,0';
  expectNear(await read(row), [[-3.7038, 40.4168]]);
});

describe('an implausible result comes with a warning', () => {
  const rows = (count, row) => Array.from({ length: count }, (_, at) => row(at)).join('\n');

  test.each([
    ['whole degrees', `lat,lon\n${rows(3, (at) => `${50 + at},10`)}`],
    ['Column 4 ("perc")', `lat,perc,lon,perc\n${rows(3, (at) => `${50 + at},12,10,34`)}`],
    ['Most rows were merged', `name,lat,lon\n${rows(9, (at) => `S${at},50.1,10.${at % 2}1`)}`],
    [
      '--angles dd.mmss',
      `lat,lon\n${rows(20, (at) => `50.${10 + at}${59 - at},10.${30 + at}${10 + at}`)}`,
    ],
    ['--hemisphere', 'lat,lon\n50.01,-10.01\n50.02,-10.02'],
    ['swapped coordinates: 7', `lat,lon\n${rows(5, (at) => `50.${at}1,10.1`)}\n10.1,50.1`],
    ['equal in every row', 'lat,lon\n50.1,50.1\n50.2,50.2'],
    ['far from where EPSG:2154 is used', 'x,y,epsg\n3512345,9412345,2154'],
    ['--height-unit', 'lat,lon,mast height\n50.1,10.1,400'],
  ])('%s', async (hint, content) => {
    expect((await read(content, { area: town() })).notes).toContain(hint);
  });

  test('but not the sectors of a few sites', async () => {
    const sectors = rows(9, (at) => `50.${at % 3}1,10.1,${40 * at}`);
    expect((await read(`lat,lon,azimuth\n${sectors}`, { area: town() })).notes).toBe('');
  });
});
