// Finds columns from their headers, in English, German, Spanish and French.
import { plainWords } from '../containers/text.ts';

export type Role = 'x' | 'y' | 'position' | 'name' | 'height' | 'people' | 'zone' | 'datum' | 'crs';

const LON = 'lon|long|lng|longitude|longitud|(geo ?)?(lange|laenge)(ngrad)?|laengengrad';
const LAT = 'lat|latitude|latitud|(geo ?)?breite(ngrad)?';
const HEIGHT = 'height|heightm|hohe|hoehe|altura|hauteur';
const SITE = 'site|station|standort|emplazamiento|sitio|estacion|tower|mast';

const word = (words: string) => new RegExp(`(^| )(${words})( |\\d|$)`);
const whole = (words: string) => new RegExp(`^(${words})$`);

/** Per role, the surest pattern first. */
const PATTERNS: Record<Role, RegExp[]> = {
  x: [
    whole(LON),
    word(LON),
    word('easting|rechtswert|ostwert|rw|utm ?e'),
    whole('x|east|ost|este|est|e'),
    word('x|east|ost|este|coordx|xcoord|utmx'),
  ],
  y: [
    whole(LAT),
    word(LAT),
    word('northing|hochwert|nordwert|hw|utm ?n'),
    whole('y|north|nord|norte|n'),
    word('y|north|nord|norte|coordy|ycoord|utmy'),
  ],
  position: [
    new RegExp(`(^| )((${LAT}) ?(${LON})|(${LON}) ?(${LAT})|x ?y)( |$)`),
    word(
      'geo point|coordinates?|coords?|koordinaten?|geokoordinaten|coordenadas?|coordonnees?|gps|position|posicion',
    ),
    word(
      'wkt|geometry|geom|geometrie|geometria|geo shape|location|lage|ubicacion|localisation|point',
    ),
  ],
  name: [
    whole(
      `(${SITE}) ?(name|nombre|nom)|(name|nombre|nom)( (of|des|del|du|de|de la))? (${SITE})(s|es)?`,
    ),
    whole('name|nombre|nom|bezeichnung|label|title|denominacion|libelle'),
    whole(
      `(${SITE})( ?(id|code|nr|nummer|no))?|(id|code|codigo)( (du|de|del))? (${SITE})|cell ?name`,
    ),
    /^standort\w* (nr|nummer)$/,
    whole('id|f ?id|code|codigo|kennung'),
  ],
  height: [
    new RegExp(
      `(antenn|antena|mast|tower|pylon|torre|support|montage|bau).*(${HEIGHT})|(${HEIGHT}).*(antenn|antena|mast|tower|pylon|torre|support)`,
    ),
    word(`${HEIGHT}|agl`),
    whole('h( m)?'),
  ],
  people: [
    word(
      'population|pop|people|inhabitants|einwohner(zahl)?|ewz|bevolkerung|bevoelkerung|poblacion|habitantes|habitants|ind',
    ),
    whole('z|value|count'),
  ],
  zone: [whole('(utm ?)?(zone|zona|huso|fuseau)( utm)?')],
  datum: [whole('(map |karten ?|geodetic )?datum|bezugssystem|sistema de referencia')],
  crs: [whole('epsg( code)?|crs|srid|srs|koordinatensystem')],
};

// Heights above the sea are the terrain's, not the mast's.
const ABOVE_SEA =
  /gelande|gelaende|terrain|terreno|(^| )(nn|nhn|asl|amsl|msl|sea|mar|msnm|ngf|mer)( |$)|^ground/;

/** Splits camelCase too, so that `siteLat` has the word "lat". */
export function wordsOf(header: string): string {
  return plainWords(header.slice(0, 100).replace(/([a-z])([A-Z])/g, '$1 $2'));
}

/** The columns that may play a role, the likeliest first. */
export function columnsFor(role: Role, headers: string[]): number[] {
  const words = headers.map(wordsOf);
  const fits = (pattern: RegExp, column: number) =>
    pattern.test(words[column]!) && !(role === 'height' && ABOVE_SEA.test(words[column]!));
  return [
    ...new Set(
      PATTERNS[role].flatMap((pattern) =>
        headers.flatMap((_, column) => (fits(pattern, column) ? [column] : [])),
      ),
    ),
  ];
}

/** A header that only says "height" may well mean the ground's. */
export function namesMastHeight(header: string): boolean {
  return PATTERNS.height[0]!.test(wordsOf(header));
}

/** The order that a header for both coordinates states, if it does. */
export function statedEastFirst(header: string): boolean | undefined {
  const words = wordsOf(header);
  if (new RegExp(`(^| )((${LON}) ?(${LAT})|x ?y)( |$)`).test(words)) return true;
  return new RegExp(`(${LAT}) ?(${LON})|geo point`).test(words) ? false : undefined;
}

/** What O stands for in the language of a header: 1 for Ost, -1 for Oeste or Ouest. */
export function signOfO(headers: string[]): 1 | -1 | undefined {
  const words = wordsOf(headers.join(' '));
  if (/lange|laenge|breite|koordinat|standort|hohe|hoehe/.test(words)) return 1;
  return word('longitud|latitud|coordenadas|nombre|altura|coordonnees|nom|hauteur').test(words)
    ? -1
    : undefined;
}
