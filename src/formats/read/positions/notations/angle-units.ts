// Angles written as one plain number that is not decimal degrees.
import { parseFigure } from '../../containers/table/figures.ts';
import { has, wordsOf, type HeaderTest } from '../../containers/table/headers.ts';

interface AngleUnit {
  inHeader: HeaderTest;
  /** From a number that is not negative. NaN if it cannot be one of this unit. */
  toDegrees(value: number): number;
}

/** 1234.5 is 12 and 34.5 sixtieths. */
function sexagesimal(value: number, inner = (whole: number) => whole): number {
  const rest = Number((value % 100).toFixed(7));
  const whole = Math.round((value - rest) / 100);
  return rest <= 60 ? inner(whole + rest / 60) : NaN;
}

// 48.0824 × 10,000 may fall just short of a whole number.
const fromDdmmss = (value: number) => sexagesimal(Number(value.toFixed(6)), sexagesimal);

const scaled = (power: number, phrases = ''): AngleUnit => ({
  inHeader: has(`e ${power}, 1 e ${power}, x 10 ${power}, 10 ${power}, ${10 ** power}${phrases}`),
  toDegrees: (value) => value / 10 ** power,
});

export const ANGLE_UNITS = {
  e5: scaled(5),
  e6: scaled(6, ', micro deg*, mikro grad'),
  e7: scaled(7),
  ddmmss: { inHeader: has('*ddmmss*, *ggmmss*'), toDegrees: fromDdmmss },
  'dd.mmss': {
    inHeader: has('*dd mmss*, *dd mm ss*, *gg mmss*, d mmss*'),
    toDegrees: (value) => fromDdmmss(value * 10_000),
  },
  ddmm: { inHeader: has('*ddmm, nmea'), toDegrees: sexagesimal },
  seconds: { inHeader: has('arc sec*, bogensekunden'), toDegrees: (value) => value / 3600 },
  milliseconds: { inHeader: has('mas, milli arc sec*'), toDegrees: (value) => value / 3.6e6 },
  radians: { inHeader: has('rad, radian*'), toDegrees: (value) => (value * 180) / Math.PI },
  semicircles: { inHeader: has('semicircles'), toDegrees: (value) => (value * 180) / 2 ** 31 },
} satisfies Record<string, AngleUnit>;

export type AngleUnitName = keyof typeof ANGLE_UNITS;

/** The unit that a header names, if the column's cells are plain numbers. */
export function angleUnitOf(header: string, cells: string[]): AngleUnitName | undefined {
  const values = cells.map((cell) => Math.abs(parseFigure(cell))).filter(Number.isFinite);
  if (values.length <= cells.length / 2) return undefined;
  const words = wordsOf(header);
  const names = Object.keys(ANGLE_UNITS) as AngleUnitName[];
  const unit = names.find((name) => ANGLE_UNITS[name].inHeader(words));
  // Headers are careless about the point, and the size of the numbers is not.
  if (unit === 'ddmmss' || unit === 'dd.mmss')
    return values.some((value) => value > 180) ? 'ddmmss' : 'dd.mmss';
  return unit;
}

/** Rewrites a cell as decimal degrees, or leaves it as it is. */
export function inDecimalDegrees(cell: string, unit: AngleUnitName): string {
  const value = parseFigure(cell);
  if (Number.isNaN(value)) return cell;
  return (Math.sign(value) * ANGLE_UNITS[unit].toDegrees(Math.abs(value))).toFixed(10);
}
