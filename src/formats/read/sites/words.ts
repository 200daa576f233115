// What headers call a site's name and its heights.
import { all, any, has, is, not } from '../containers/table/headers.ts';

const SITE = `site, station, standort, stations, emplazamiento, sitio, estacion, estacao, sito, tower, mast,
  stacji, станции, 基站, 站点`;
const NAME = 'name, nombre, nom, nome, naam, navn, namn, nimi, nazwa, nazev, название, 名称';
const OF = 'of, des, del, du, de, de la, da, do';

/** The surest first. */
export const NAME_HEADERS = [
  any(is(SITE, NAME), is(NAME, SITE), is(NAME, OF, SITE), is('name des standort*, 站名, 局名')),
  is(
    `${NAME}, bezeichnung, label, title, denominacion, libelle, наименование, имя, име, 名前, 이름, 명칭`,
  ),
  any(is(`${SITE}, cell name`), is(SITE, 'id, code, nr, nummer, no')),
  any(is('id, code, codigo', SITE), is('id, code, codigo', OF, SITE)),
  is('standort*', 'nr, nummer'),
  // In JSON, a record's members are often one level down.
  is('tags, properties, attributes, fields', NAME),
  is('id, f id, code, codigo, kennung, ref, call sign'),
];

/** Columns that tell the rows of one site apart. */
export const SECTOR_HEADERS = [
  has(`azimut*, bearing, direction, *richtung, sector*, sektor*, secteur, cell*, zelle*, pci, *arfcn,
    freq*, band, *canal, kanal, channel, operat*, betreiber, tilt, antenn*`),
];

const HEIGHT = has(
  // A Shapefile cuts its headers to ten letters.
  `*heig*, antenna he, antenna h, antennenho, hgt, ht, ant ht, antenna ht, ant hgt, *hohe*, *hoehe*, altura, alcada, hauteur, altezza, *hoogte, *hojd*, *hoyde, *korkeus,
  wysokosc, vyska, visina, *magassag*, inaltime*, yuksekli*, tinggi, высота, висота, височина, ύψος, *高, *高度, *高さ, *높이`,
);
const ALTITUDE = has('alt, altitud*, elev*, cota, quota');
const ANTENNA = has(
  '*antenn*, anten*, ant, antht, anthgt, aerial, montage*, acl, rad* cent*, centerline, антен*, *天线*, *アンテナ*',
);
const MAST = has(
  `*mast*, tower*, pylon*, pilone, torre, support, soporte, structure, struct, pole, *turm*, bau*, traliccio,
  maszt*, stozar*, опор*, мачт*, *塔*`,
);
const GROUND =
  'ground, grade, street, terrain, grund, gelande*, gelaende*, boden, suelo, terreno, sol, solo, suolo, maaiveld';
const ABOVE_GROUND = any(
  has('agl, rcagl, hagl, magl, aglm, ug, u g, u gr, ugok, npt, 地上高, *挂高'),
  has(
    'above, over, uber, ueber, u, sobre, sobre el, sobre o, sur, sur le, au, sul, dal, boven',
    GROUND,
  ),
);
const ABOVE_SEA = has(
  `nn, nhn, unn, um, udm, u m, u d m, mum, u a, *asl, *msl, aod, od, ahd, navd*, ngvd*, nap, taw, ngf, msnm, snm, s n m, slm, s l m,
  npm, n p m, n m, moh, sea, mar, mer, mare, meer*, see*, nadmorsk*, моря, ellips*, elips*, hae, geoid*, ortho*, wgs, gps,
  absolut*, 海拔*, *標高`,
);
// Above the average terrain, avg terrain, above datum, of the mast's foot, or of something else altogether.
const OF_SOMETHING_ELSE = has(
  `eff, effecti*, effekti*, efectiv*, efficace, heff, haat, average terrain, *mastfuss*, fusspunkt*, mast foot, tower foot,
  foot of, mast base, tower base, base of, base height, base de, pied, pie de, sockel*, clutter, rx, receiver, mobile, ue,
  accuracy, error, diff*`,
);
const OF_THE_GROUND = all(
  any(has(`${GROUND}, dem, dtm, dgm`), all(has('site, standort*'), not(any(ANTENNA, MAST)))),
  not(ABOVE_GROUND),
);

export const IS_SOME_HEIGHT = any(HEIGHT, ALTITUDE, ABOVE_GROUND, is('h, h m, h ft'));
export const IS_NO_MAST_HEIGHT = any(ABOVE_SEA, OF_SOMETHING_ELSE, OF_THE_GROUND);
/** A header that only says "height" may well mean the ground's. */
export const NAMES_MAST_HEIGHT = any(ABOVE_GROUND, all(HEIGHT, any(ANTENNA, MAST)));

const OF_A_BUILDING = has('building, gebaude*, roof*, dach*');

/** The surest first. The antenna's height counts, which may be well below the top of its mast. */
export const HEIGHT_HEADERS = [
  all(ANTENNA, ABOVE_GROUND),
  all(ANTENNA, HEIGHT),
  all(ABOVE_GROUND, not(OF_A_BUILDING)),
  all(MAST, HEIGHT),
  ABOVE_GROUND,
  all(HEIGHT, not(OF_A_BUILDING)),
  is('h, h m, h ft'),
  HEIGHT,
];

export const UNIT_HEADER = has('unit, units, uom, *einheit, unidad*, unite');
