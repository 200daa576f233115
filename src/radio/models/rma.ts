// Rural macro of 3GPP TR 38.901, Table 7.4.1-1, with its default street width and building height.
import {
  lg,
  LIGHT_M_PER_US,
  slantKm,
  type Limits,
  type Path,
  type PropagationModel,
} from './model.ts';

const STREET_M = 20;
const BUILDING_M = 5;
const TRUSTED: Limits = {
  frequencyMhz: [500, 30_000],
  baseHeightM: [10, 150],
  mobileHeightM: [1, 10],
};

export const rmaLos: PropagationModel = {
  label: 'RMa LOS (TR 38.901)',
  lossDb: lineOfSightDb,
  possible: {},
  trusted: { ...TRUSTED, distanceKm: [0.01, 10] },
};

export const rmaNlos: PropagationModel = {
  label: 'RMa NLOS (TR 38.901)',
  lossDb: (path, distanceKm) =>
    Math.max(lineOfSightDb(path, distanceKm), obstructedDb(path, distanceKm)),
  possible: {},
  trusted: { ...TRUSTED, distanceKm: [0.01, 5] },
};

/** PL_RMa-LOS: PL1 up to the break point d_BP, and PL2 beyond it. */
function lineOfSightDb(path: Path, distanceKm: number): number {
  const slantM = 1000 * slantKm(path, distanceKm);
  const breakM =
    (2 * Math.PI * path.baseHeightM * path.mobileHeightM * path.frequencyMhz) / LIGHT_M_PER_US;
  if (distanceKm * 1000 <= breakM) return beforeBreakDb(path, slantM);
  return beforeBreakDb(path, breakM) + 40 * lg(slantM / breakM);
}

/** PL1 */
function beforeBreakDb(path: Path, lengthM: number): number {
  return (
    20 * lg((40 * Math.PI * lengthM * path.frequencyMhz) / 3000) +
    Math.min(0.03 * BUILDING_M ** 1.72, 10) * lg(lengthM) -
    Math.min(0.044 * BUILDING_M ** 1.72, 14.77) +
    0.002 * lengthM * lg(BUILDING_M)
  );
}

/** PL′_RMa-NLOS */
function obstructedDb(path: Path, distanceKm: number): number {
  const { baseHeightM, mobileHeightM, frequencyMhz } = path;
  return (
    161.04 -
    7.1 * lg(STREET_M) +
    7.5 * lg(BUILDING_M) -
    (24.37 - 3.7 * (BUILDING_M / baseHeightM) ** 2) * lg(baseHeightM) +
    (43.42 - 3.1 * lg(baseHeightM)) * lg(slantKm(path, distanceKm)) +
    20 * lg(frequencyMhz / 1000) -
    (3.2 * lg(11.75 * mobileHeightM) ** 2 - 4.97)
  );
}
