// The inputs of P.1812 (§3.1 to §3.5): their defaults, and their possible and trusted ranges.
import { msg, type Message } from '../../text/message.ts';
import { badValue, InputError, warning, type Warning } from '../../text/problems.ts';
import { ZONES, type Polarisation, type Zone } from './path.ts';

export interface P1812Query {
  /** From the transmitter: at least three, rising strictly from 0. */
  distanceKm: ArrayLike<number>;
  /** Bare ground above sea level. */
  heightM: ArrayLike<number>;
  /** Default 0. */
  clutterHeightM?: ArrayLike<number>;
  /** Default inland. */
  zone?: readonly Zone[];
  frequencyMhz: number;
  /** Above the ground. */
  txHeightM: number;
  rxHeightM: number;
  /** Default vertical. */
  polarisation?: Polarisation;
  /** The loss is not exceeded for this share of a year. Default 50. */
  timePercent?: number;
  /** Nor at this share of locations. Default 50. */
  locationPercent?: number;
  /** The spread between locations. By default it follows from `resolutionM` and the clutter. */
  locationSigmaDb?: number;
  /** The width of the square that the locations lie in. Default 100. */
  resolutionM?: number;
  /** The median entry loss, which puts the receiver indoors. */
  buildingEntryDb?: number;
  /** Its spread. Default 0. */
  buildingSigmaDb?: number;
  /** All four or none. They are needed below 50 % of the time; the default is 50° north. */
  txLon?: number;
  txLat?: number;
  rxLon?: number;
  rxLat?: number;
  /** The fall of refractivity over the lowest kilometre. Default 38, as in Germany. */
  deltaN?: number;
  /** The refractivity at sea level. Default 324, as in Germany. */
  n0?: number;
  /** Over land to the coast, towards the other end. By default as `zone` shows it. */
  txCoastKm?: number;
  rxCoastKm?: number;
  /** For the field strength. Default 1. */
  erpKw?: number;
}

type Range = readonly [min: number, max: number];
interface Field {
  unit: string;
  /** Outside this is an error. */
  possible: Range;
  /** Outside this is a warning. */
  trusted?: Range;
  required?: true;
}

const ANTENNA: Field = { unit: 'm', possible: [0.01, 20_000], trusted: [1, 3000], required: true };
const LONGITUDE: Field = { unit: '°', possible: [-180, 180] };
const LATITUDE: Field = { unit: '°', possible: [-90, 90], trusted: [-80, 80] };
const COAST: Field = { unit: 'km', possible: [0, 20_000] };
const SPREAD: Field = { unit: 'dB', possible: [0, 50] };

export const NUMBER_FIELDS = {
  frequencyMhz: { unit: 'MHz', possible: [30, 6000], required: true },
  txHeightM: ANTENNA,
  rxHeightM: ANTENNA,
  timePercent: { unit: '%', possible: [1, 50] },
  locationPercent: { unit: '%', possible: [1, 99] },
  locationSigmaDb: SPREAD,
  resolutionM: { unit: 'm', possible: [1, 100_000] },
  buildingEntryDb: { unit: 'dB', possible: [0, 200] },
  buildingSigmaDb: SPREAD,
  txLon: LONGITUDE,
  txLat: LATITUDE,
  rxLon: LONGITUDE,
  rxLat: LATITUDE,
  // At 157 the effective earth is flat, and its radius infinite.
  deltaN: { unit: 'N/km', possible: [0.1, 156.9] },
  n0: { unit: 'N', possible: [100, 600] },
  txCoastKm: COAST,
  rxCoastKm: COAST,
  erpKw: { unit: 'kW', possible: [1e-9, 1e6] },
} satisfies Partial<Record<keyof P1812Query, Field>>;

export const LIST_FIELDS = {
  distanceKm: { unit: 'km', possible: [0, 20_000] },
  // Wide enough for any land, and narrow enough to catch the marks for voids.
  heightM: { unit: 'm', possible: [-900, 9000] },
  clutterHeightM: { unit: 'm', possible: [0, 1000] },
} satisfies Partial<Record<keyof P1812Query, Field>>;

const DEFAULTS = {
  polarisation: 'vertical' as Polarisation,
  timePercent: 50,
  locationPercent: 50,
  resolutionM: 100,
  buildingSigmaDb: 0,
  txLon: 0,
  txLat: 50,
  rxLon: 1,
  rxLat: 50,
  deltaN: 38,
  n0: 324,
  erpKw: 1,
};
const POLARISATIONS = ['horizontal', 'vertical'];
const POSITIONS = ['txLon', 'txLat', 'rxLon', 'rxLat'] as const;
const MIN_POINTS = 3;
const TRUSTED_LENGTH_KM: Range = [0.25, 3000];
/** §3.2.1 asks for about 30 m. */
const FINEST_CLUTTER_STEP_M = 25;

export type CheckedQuery = P1812Query &
  typeof DEFAULTS &
  Required<Pick<P1812Query, 'clutterHeightM' | 'zone'>>;

/** The query with its defaults. Throws for what the method cannot take. */
export function checkQuery(query: P1812Query): { checked: CheckedQuery; warnings: Warning[] } {
  const given = Object.fromEntries(
    Object.entries(query).filter(([, value]) => value !== undefined && value !== null),
  ) as P1812Query;
  const warnings: Warning[] = [];
  for (const [name, field] of Object.entries<Field>(NUMBER_FIELDS)) {
    const value = given[name as keyof typeof NUMBER_FIELDS];
    if (value === undefined && !field.required) continue;
    assertPossible(name, value, field);
    if (field.trusted) warnings.push(...untrusted(name, value, field.trusted, field.unit));
  }
  assertCompanions(given);
  assertOneOf('polarisation', given.polarisation ?? DEFAULTS.polarisation, POLARISATIONS);

  const points = listOf('distanceKm', given.distanceKm).length;
  const checked: CheckedQuery = {
    ...DEFAULTS,
    clutterHeightM: new Float64Array(points),
    zone: Array<Zone>(points).fill('inland'),
    ...given,
  };
  assertProfile(checked, points);
  return { checked, warnings: [...warnings, ...profileWarnings(checked)] };
}

function assertPossible(name: string, value: unknown, field: Field): asserts value is number {
  const [min, max] = field.possible;
  if (typeof value === 'number' && value >= min && value <= max) return;
  const unit = ` ${field.unit}`;
  throw badValue(name, value, msg('a number from {min} to {max}{unit}', { min, max, unit }));
}

function assertOneOf(name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw badValue(name, value, msg('one of {choices}', { choices: choices.join(', ') }));
}

/** Some inputs mean nothing without others. */
function assertCompanions(given: P1812Query): void {
  const needs = (field: keyof P1812Query, by: string) => {
    if (given[field] !== undefined) return;
    throw new InputError('bad-value', msg('{field} is missing; {by} needs it.', { field, by }), {
      field,
    });
  };
  const position = POSITIONS.find((name) => given[name] !== undefined);
  const byTime = (given.timePercent ?? 50) < 50 ? `timePercent ${given.timePercent}` : undefined;
  const by = position ?? byTime;
  if (by) for (const name of POSITIONS) needs(name, by);
  if (given.buildingSigmaDb) needs('buildingEntryDb', 'buildingSigmaDb');
}

function listOf(name: string, value: unknown): ArrayLike<unknown> {
  const list = Array.isArray(value) || ArrayBuffer.isView(value) ? (value as unknown[]) : [];
  if (list.length >= MIN_POINTS) return list;
  throw badValue(name, value, msg('a list of at least {min} values', { min: MIN_POINTS }));
}

function assertProfile(query: CheckedQuery, points: number): void {
  for (const field of ['heightM', 'clutterHeightM', 'zone'] as const) {
    const count = listOf(field, query[field]).length;
    if (count === points) continue;
    const detail = msg('{field} has {count} values, but distanceKm has {points}.', {
      field,
      count,
      points,
    });
    throw new InputError('bad-value', detail, { field, value: count });
  }
  const { distanceKm } = query;
  for (let i = 0; i < points; i++) {
    for (const [name, field] of Object.entries<Field>(LIST_FIELDS))
      assertPossible(`${name}[${i}]`, query[name as keyof typeof LIST_FIELDS][i], field);
    assertOneOf(`zone[${i}]`, query.zone[i]!, ZONES);
    if (i === 0 ? distanceKm[0] !== 0 : distanceKm[i]! <= distanceKm[i - 1]!) {
      const allowed =
        i === 0 ? msg('0, at the transmitter') : msg('greater than the one before it');
      throw badValue(`distanceKm[${i}]`, distanceKm[i], allowed);
    }
  }
}

function profileWarnings({ distanceKm, clutterHeightM }: CheckedQuery): Warning[] {
  const steps = distanceKm.length - 1;
  const warnings = untrusted(msg('Distance'), distanceKm[steps]!, TRUSTED_LENGTH_KM, 'km');
  // Clutter next to an antenna becomes the knife edge, and the nearer the higher its loss.
  const stepM =
    1000 *
    Math.min(
      clutterHeightM[1] ? distanceKm[1]! : Infinity,
      clutterHeightM[steps - 1] ? distanceKm[steps]! - distanceKm[steps - 1]! : Infinity,
    );
  if (stepM < FINEST_CLUTTER_STEP_M) {
    const detail = msg(
      'Clutter stands {stepM} m from an antenna. P.1812 expects points about 30 m apart or more; nearer ones overstate the loss.',
      { stepM },
    );
    warnings.push(warning('outside-model', detail));
  }
  return warnings;
}

function untrusted(
  quantity: Message | string,
  value: number,
  [min, max]: Range,
  unit: string,
): Warning[] {
  if (value >= min && value <= max) return [];
  const allowed = msg('{min} to {max} {unit}', { min, max, unit });
  const detail = msg(
    '{quantity} {value} {unit} is outside the validity of {model} ({allowed}); the result is extrapolated.',
    { quantity, value, unit, model: 'P.1812', allowed },
  );
  return [warning('outside-model', detail)];
}
