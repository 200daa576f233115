// What headers call a position and its parts.
import { all, any, has, is, not, wordsOf } from '../../containers/table/headers.ts';

const LON = `lon, long, lng, longitud*, lange, laenge, langengrad, laengengrad, geo lange, geo laenge,
  lengtegraad, lengdegrad, langdegrad, dlugosc, dł geo*, delka, duzina, hosszusag, pituusaste, boylam, bujur,
  долгота, довгота, дължина, μήκος, 経度, 经度, 經度, 東経, 경도, خط الطول, kinh do`;
const LAT = `lat, latitud*, breite, breitengrad, geo breite,
  breedtegraad, breddegrad, szerokosc, szer geo*, sirka, sirina, szelesseg, leveysaste, enlem, lintang,
  широта, ширина, πλάτος, 緯度, 纬度, 北緯, 위도, خط العرض, vi do`;
const DEGREES = 'd, dg, deg, degree*, degres, grad, grados, graus, gradi, dd, 度';
const MINUTES = 'm, mm, mn, min, mins, minut*, 分';
const SECONDS = 's, ss, sc, sec, secs, sek, seg, second*, sekund*, segundo*, 秒';
const HEMISPHERE = 'ns, n s, s n, ew, e w, w e, e o, o w, hem*, dir*, ref, richtung';
// DBF files and databases run the words together: LATDEG, declat.
const JOINED = `${DEGREES}, ${MINUTES}, ${SECONDS}, ns, ew, dir, dec, dms, wgs`;

const namesAxis = (words: string) =>
  any(has(words), has(words, JOINED), has('dec, decimal, gps, geo, site, deg, min, sec', words));
export const NAMES_AXIS = [namesAxis(LON), namesAxis(LAT)] as const;

const namesPart = (words: string) =>
  any(has(words), has(`${LON}, ${LAT}`, words), has(words, `${LON}, ${LAT}`));
// G for Grad counts only on its own, or "long" would be "lon g".
const namesDegrees = any(namesPart(DEGREES), has('g'));
const namesMinutes = namesPart(MINUTES);
const namesSeconds = namesPart(SECONDS);
export const IS_MINUTES = all(namesMinutes, not(namesDegrees), not(namesSeconds));
export const IS_SECONDS = all(namesSeconds, not(namesDegrees), not(namesMinutes));
export const IS_HEMISPHERE = namesPart(HEMISPHERE);

/** A header that names a part and nothing else, such as `Min` or `Sek 2`. */
export const IS_BARE_PART = any(
  is(`${MINUTES}, ${SECONDS}, ${HEMISPHERE}`),
  is(`${MINUTES}, ${SECONDS}, ${HEMISPHERE}`, '1, 2, x, y, n, e'),
);

const isWhole = not(any(IS_MINUTES, IS_SECONDS, has('ns, ew, hem*, dir, ref')));

/** For x and for y, the surest first. */
export const AXIS_HEADERS = [
  [
    is(LON),
    all(NAMES_AXIS[0], isWhole),
    NAMES_AXIS[0],
    has('easting*, rechtswert, ostwert, rw, utm e, westing'),
    is('x, east, ost, este, est, e'),
    has('x, east, ost, este, coord x, x coord*, utm x, x utm, koord x, x koord*'),
    any(is('w, west, oeste, ouest'), is('e, w, o, west', DEGREES), is(DEGREES, 'e, w, west')),
  ],
  [
    is(LAT),
    all(NAMES_AXIS[1], isWhole),
    NAMES_AXIS[1],
    has('northing*, hochwert, nordwert, hw, utm n, southing'),
    is('y, north, nord, norte, n'),
    has('y, north, nord, norte, coord y, y coord*, utm y, y utm, koord y, y koord*'),
    any(is('s, south, sud, sur'), is('n, s, south', DEGREES), is(DEGREES, 'n, south')),
  ],
] as const;

const EAST_FIRST = any(has(LON, LAT), has('x y'));
const NORTH_FIRST = any(has(LAT, LON), has('geo point'));

export const PAIR_HEADERS = [
  any(EAST_FIRST, has(LAT, LON)),
  has('geo point, coord*, *koordinat*, gps, position, posicion, posizione, координаты'),
  has('wkt, geom*, geo shape, location, lage, ubicacion, localisation, point'),
];

export const SQUARE_HEADERS = [
  has('*locator, loc, qth, qra, maidenhead, mgrs, utm ref, usng, ngr, grid ref*, grid square'),
  has('grid'),
  ...PAIR_HEADERS,
];

export const ZONE_HEADERS = [
  any(is('zone, zona, huso, fuseau, fuso'), has('utm zone, zone utm, zona utm, huso utm')),
];
export const BAND_HEADERS = [is('band, lat* band, zone letter, utm band, hem*, utm hem*, ns')];
export const SYSTEM_HEADERS = [
  has('epsg, crs, srid, srs, wkid, koordinatensystem, coord* sys*, sistema de coordenadas'),
  has('*datum, *bezugssystem, reference system, sistema de referencia, systeme geodesique, 測地系'),
];

/** The order that a header for both coordinates states, if it does. */
export function statedEastFirst(header: string): boolean | undefined {
  const words = wordsOf(header);
  if (EAST_FIRST(words)) return true;
  return NORTH_FIRST(words) ? false : undefined;
}

const IN_GERMAN = has('*lange*, *laenge*, *breite*, *koordinat*, standort*, *hohe, *hoehe');
const IN_ROMANCE = has(
  'longitud, latitud, longitudine, coordenadas, coordonnees, nombre, nom, nome, altura, hauteur',
);

/** What O stands for in the language of some headers: 1 for Ost, -1 for Oeste or Ouest. */
export function signOfO(headers: string[]): 1 | -1 | undefined {
  const words = headers.map(wordsOf);
  if (words.some(IN_GERMAN)) return 1;
  return words.some(IN_ROMANCE) ? -1 : undefined;
}

// "West negative" and "E/W" explain the sign, and do not turn it.
const EXPLAINS_SIGN = has('neg*, minus, signed');
const COUNTS_BACKWARDS = [
  all(has('w, west, westl*, oeste, ouest, ovest, 西経'), not(has('e, o, east, ost*, este, est'))),
  all(
    has('s, south, sud, sudl*, sued*, sur, sul, selatan, 南緯'),
    not(has('n, north, nord*, norte')),
    not(namesMinutes),
  ),
];
const HAS_O = all(has('o'), not(has('w, e')));

const POSITIVE_BACKWARDS = [
  /\b(w|west) ?(is |=|: ?)?(\+|pos)|(\+|positive) ?(is |=|to the )? ?w(est)?\b|negative (is )?east|east (is )?neg/i,
  /\b(s|south) ?(is |=|: ?)?(\+|pos)|(\+|positive) ?(is |=|to the )? ?s(outh)?\b|negative (is )?north|north (is )?neg/i,
];

/** Whether a header says outright that positive is west (axis 0) or south (axis 1). */
export const turnsSign = (header: string, axis: number) => POSITIVE_BACKWARDS[axis]!.test(header);

/** Whether a header says that its numbers lie in the west (axis 0) or in the south (axis 1). */
export function countsBackwards(header: string, axis: number, oSign: number | undefined): boolean {
  const words = wordsOf(header);
  if (EXPLAINS_SIGN(words) || /[(=\s]-\s*[)=]|\(-[WS]/.test(header)) return false;
  return COUNTS_BACKWARDS[axis]!(words) || (axis === 0 && oSign === -1 && HAS_O(words));
}
