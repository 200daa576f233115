// What a drill is asked, as plain JSON.
import type { Point } from '../../geo/bounds.ts';
import type { Polygonal } from '../../geo/geojson.ts';
import type { Parameter } from '../../plan/parameters/definition.ts';
import { readValue } from '../../plan/parameters/validation.ts';
import type { Sites } from '../sites.ts';

export interface DrillSettings {
  /** How long the mains are out; null for an outage that is no blackout. */
  hours: number | null;
  /** For the sites that state none. */
  defaultBatteryHours: number;
  deployables: number;
  deployableHeightM: number;
  /** What the deployables win back, and what ranks the batteries. */
  by: 'population' | 'area';
}

/** Where deployables may stand. */
export type Spots = Pick<Sites, 'lon' | 'lat' | 'name'>;

/** A drill as a project keeps it. Sites are picked by their place, which outlasts edits to their list. */
export interface SavedDrill extends DrillSettings {
  polygons: Polygonal[];
  picked: Point[];
  spots?: Spots | undefined;
}

const YEAR_HOURS = 8760;
const hours = { group: 'general', unit: 'h', min: 0, max: YEAR_HOURS } as const;

/** A site's own. */
export const BATTERY_HOURS = {
  ...hours,
  label: 'Battery',
  help: 'How long the site works without mains power.',
  default: null,
  usual: [0, 72, 1],
} satisfies Parameter;

export const DRILL_FIELDS = {
  hours: {
    ...hours,
    label: 'Without mains for',
    help: 'Hours without mains power: a site fails when its battery runs out.',
    default: null,
    usual: [0, 72, 1],
  },
  defaultBatteryHours: {
    ...hours,
    label: 'Battery where none is given',
    help: 'For the sites with no battery hours of their own.',
    default: 0,
    usual: [0, 72, 1],
  },
  deployables: {
    group: 'general',
    unit: '',
    label: 'Deployable masts',
    help: 'How many masts to place.',
    min: 0,
    max: 200,
    integer: true,
    default: 0,
    usual: [0, 20, 1],
  },
  deployableHeightM: {
    group: 'general',
    unit: 'm',
    label: 'Their height',
    help: 'Of a deployable mast’s antenna above ground.',
    min: 1,
    max: 1000,
    default: 20,
    usual: [5, 50, 1],
  },
  by: {
    group: 'general',
    label: 'Win back',
    help: 'What the masts win back, and what ranks the batteries.',
    choices: { population: { label: 'People' }, area: { label: 'Land' } },
    default: 'population',
  },
} satisfies Record<keyof DrillSettings, Parameter>;

export type GivenSettings = { [Key in keyof DrillSettings]?: DrillSettings[Key] | undefined };

export function readDrillSettings(given: GivenSettings): DrillSettings {
  const values = Object.entries(DRILL_FIELDS).map(([field, parameter]) => [
    field,
    readValue(parameter, field, given[field as keyof DrillSettings] ?? parameter.default),
  ]);
  return Object.fromEntries(values);
}

export const NEW_DRILL: SavedDrill = {
  hours: DRILL_FIELDS.hours.default,
  defaultBatteryHours: DRILL_FIELDS.defaultBatteryHours.default,
  deployables: 2,
  deployableHeightM: DRILL_FIELDS.deployableHeightM.default,
  by: 'population',
  polygons: [],
  picked: [],
};

// Maps and exports round a place to 0.1 m.
const SAME_PLACE_DEGREES = 2e-6;

export function isSamePlace(a: Point, b: Point): boolean {
  return Math.abs(a[0] - b[0]) < SAME_PLACE_DEGREES && Math.abs(a[1] - b[1]) < SAME_PLACE_DEGREES;
}
