// Urban macro of 3GPP TR 38.901, Table 7.4.1-1, with an effective environment height (its note 1) of 1 m.
import {
  lg,
  LIGHT_M_PER_US,
  slantKm,
  type Limits,
  type Path,
  type PropagationModel,
} from './model.ts';

// The break point needs both antennas above the environment height.
const POSSIBLE: Limits = { baseHeightM: [1.1, 1000], mobileHeightM: [1.1, 1000] };
// The standard fixes the mast at 25 m.
const TRUSTED: Limits = {
  frequencyMhz: [500, 100_000],
  distanceKm: [0.01, 5],
  baseHeightM: [25, 25],
  mobileHeightM: [1.5, 22.5],
};

export const umaLos: PropagationModel = {
  label: 'UMa LOS (TR 38.901)',
  lossDb: lineOfSightDb,
  possible: POSSIBLE,
  trusted: TRUSTED,
};

export const umaNlos: PropagationModel = {
  ...umaLos,
  label: 'UMa NLOS (TR 38.901)',
  lossDb: (path, distanceKm) =>
    Math.max(lineOfSightDb(path, distanceKm), obstructedDb(path, distanceKm)),
};

/** PL_UMa-LOS: PL1 up to the break point d′_BP, and PL2 beyond it. */
function lineOfSightDb(path: Path, distanceKm: number): number {
  const { baseHeightM, mobileHeightM, frequencyMhz } = path;
  const lgSlant = lg(1000 * slantKm(path, distanceKm));
  const breakM = (4 * (baseHeightM - 1) * (mobileHeightM - 1) * frequencyMhz) / LIGHT_M_PER_US;
  const commonDb = 28 + 20 * lg(frequencyMhz / 1000);
  if (distanceKm * 1000 <= breakM) return commonDb + 22 * lgSlant;
  return commonDb + 40 * lgSlant - 9 * lg(breakM ** 2 + (baseHeightM - mobileHeightM) ** 2);
}

/** PL′_UMa-NLOS */
function obstructedDb(path: Path, distanceKm: number): number {
  return (
    13.54 +
    39.08 * lg(1000 * slantKm(path, distanceKm)) +
    20 * lg(path.frequencyMhz / 1000) -
    0.6 * (path.mobileHeightM - 1.5)
  );
}
