// What headers call the parts of a sector. Each list has the surest first.
import { all, any, has, is, not } from '../../containers/table/headers.ts';

const SECTOR = 'sector, sektor, secteur, settore, setor, сектор, 扇区';
const CELL = 'cell, e cell, zelle, zellen, celda, celula, cellule, cella, 小区';
const ANTENNA = 'antenna, antenne, antennen, antena, anten, ant, aerial, антенна, антенны, 天线';
const DEGREES = 'deg, degree, degrees, grad, grados, graus, gradi, degres';
const DIRECTION = `direction, dir, bearing, heading, orientation, orientacion, orientacao, orientamento, direcao, direzione,
  richtung, ausrichtung, richting, riktning, retning, suunta, kierunek, smer, rumbo, направление`;

const OF_SOMETHING_ELSE = has(
  '*width, *breite, bw, hpbw, ancho, ouverture, min, max, range, offset, error, tolerance, count, sun, sonne*, wind',
);

export const NAMES_AZIMUTH = all(
  has(`*azimut*, azimuths, acimut*, azymut*, asimut*, azimth, azmuth, az, azi, azim, azm, hsr, *strahlricht*, *senderichtung,
    hoofdstraal*, азимут*, αζιμ*, *方位*, 方向角, 방위각`),
  not(OF_SOMETHING_ELSE),
);
const OF_THE_RECEIVER = has('rx, receive*');
export const AZIMUTH_HEADERS = [
  all(NAMES_AZIMUTH, not(OF_THE_RECEIVER), not(has('elec*, elek*, magn*'))),
  NAMES_AZIMUTH,
  any(is(DIRECTION), is(DIRECTION, DEGREES)),
  all(has(DIRECTION), has(`${ANTENNA}, ${SECTOR}, ${CELL}, beam, main`), not(OF_SOMETHING_ELSE)),
  is(ANTENNA, 'richtung, ausrichtung'),
];
/** "Sector 1", "Sector 2" and so on hold azimuths where nothing else does. */
export const BARE_SECTOR = is(SECTOR);

const TILT = all(
  has(`*tilt, tilts, tiltel*, tiltmec*, tilte, tiltm, tilit, *neigung*, *absenkung, inclina*, basculement, pochyl*, naklon,
    edt, mdt, ret, elev angle, elevation angle, elevationswinkel, наклон*, *倾角, *チルト*`),
  not(OF_SOMETHING_ELSE),
  not(OF_THE_RECEIVER),
);
const ELECTRICAL = has(
  'e, el, ele, elec*, elek*, eletr*, elettr*, etilt, edowntilt, tiltel*, tilte, edt, ret, электр*, 电*',
);
const MECHANICAL = has(
  'm, mec*, mek*, mtilt, mdowntilt, tiltmec*, tiltm, mdt, физ*, механ*, 机械*',
);

export const ELECTRICAL_TILT_HEADERS = [all(TILT, ELECTRICAL, not(MECHANICAL))];
export const MECHANICAL_TILT_HEADERS = [
  all(TILT, MECHANICAL, not(ELECTRICAL)),
  all(TILT, any(MECHANICAL, not(ELECTRICAL))),
];
export const NAMES_MECHANICAL = MECHANICAL;
export const NAMES_TOTAL = any(has('total*, gesamt*, sum, 总*'), all(MECHANICAL, ELECTRICAL));
export const TOTAL_TILT_HEADERS = [all(TILT, NAMES_TOTAL)];
export const NAMES_DOWNWARDS = has('*downtilt, down tilt, *absenkung, edt, mdt, *下倾角');

const NOT_SENT =
  has(`rx, received, empfang*, rs, ref*, pilot, cpich, epre, ue, mobile, supply, backup, source, battery, grid,
  consumption, class, type, control, offset, density, factor, outage, autonomy, hours, boost, split, reduction, backoff, dBm MHz`);

export const NAMES_ERP = any(has('erp, эим'), is('par, pra'), is('par, pra', 'w, kW, dBW, dBm'));
export const EIRP_HEADERS = [
  all(has('eirp, pire, эиим'), not(NOT_SENT)),
  all(NAMES_ERP, not(NOT_SENT)),
];
export const POWER_HEADERS = [
  all(
    has(`power, txpower, maxpower, pwr, txpwr, ptx, leistung, sendeleistung, potencia, puissance, potenza, vermogen,
      zendvermogen, moc, vykon, мощность, *功率`),
    not(any(NOT_SENT, ...EIRP_HEADERS)),
  ),
];
export const BEAM_HEADERS = [
  all(
    has('beam width, hpbw, hbw, offnungswinkel, omni'),
    not(has('v, vert*')),
    not(OF_THE_RECEIVER),
  ),
];
export const POWER_UNIT_HEADERS = {
  dBm: has('dBm, дБм'),
  dBW: has('dBW, дБВт'),
  kW: has('kW, кВт'),
  mW: has('mW'),
  W: has('w, watt*, vatios, вт'),
};

const MODEL = `name, type, typ, model, modell, modelo, modele, modello, tipo, file, datei, pattern, diagramm, nombre, nom, nome,
  bezeichnung, тип, модель, 型号`;
export const ANTENNA_HEADERS = [
  any(
    is('pattern, msi, diagramm'),
    is('pattern, msi', 'file, name'),
    is(ANTENNA, 'file, datei, pattern, diagramm'),
  ),
  is(`${ANTENNA}, antennas`),
  any(is(ANTENNA, 'model, modell, name'), is('model, modelo, modele, modello', ANTENNA)),
  any(is(ANTENNA, MODEL), is(MODEL, ANTENNA), is(MODEL, 'de, d, di, de la, of', ANTENNA)),
];

export const SECTOR_NAME_HEADERS = [
  any(
    is(`${SECTOR}, ${CELL}`, 'name, names, 名称'),
    is('name, nombre, nom, nome', `${SECTOR}, ${CELL}`),
  ),
  any(
    is(`${SECTOR}, ${CELL}`, 'id, identity, code'),
    is('eci, ecgi, cgi, nci, ci, cid, transmitter'),
  ),
  any(is(`${SECTOR}, ${CELL}`), is(SECTOR, 'number, no, nr, nummer')),
  is('pci, bts id'),
];

/** Hexplan's own exports have it beside the height of the site. */
export const SECTOR_HEIGHTS = is('sector heights m');
