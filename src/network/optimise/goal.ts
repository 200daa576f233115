import { LEVELS, type Level } from '../../geo/levels.ts';
import { costOfMix } from '../../plan/cost.ts';
import type { Parameter } from '../../plan/parameters/definition.ts';
import { CLASS_PARAMETERS } from '../../plan/parameters/index.ts';
import { readValue } from '../../plan/parameters/validation.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import type { Route } from '../routes/route.ts';
import type { Sites } from '../sites.ts';
import type { Zone } from './zones.ts';

export const MAX_OPTIMISED_SITES = 50_000;

export interface MastHeight {
  heightM: number;
  /** In new sites at the usual price. */
  cost: number;
}

/** What to optimise for, as plain JSON. */
export interface Goal {
  /** The share of every class to reach with the fewest sites. */
  target: number;
  /** In place of a target: the number of sites, kept ones included, with which the worst class does best. */
  sites: number | null;
  by: 'area' | 'population';
  /** The target must hold in each region of this level too. */
  everyRegion: Level | 'none';
  sitesInReach: number;
  /** What a new site costs, in reused masts. */
  newSiteCost: number;
  /** No site that the search places comes nearer than this to another. */
  minSpacingKm: number;
  /** The share of each route to reach; null for `target`. */
  routeTarget: number | null;
  /** With a target and a demand: whether sites are added where a cell cannot carry it. */
  capacity: 'add' | 'ignore';
  /** What new sites choose from. Without it, each has the height of its class. */
  mastHeights?: MastHeight[] | undefined;
  /** The search takes this many times its default number of steps. */
  effort: number;
  seed: number;
}

export interface SiteSources {
  /** Masts to choose from. Without them, sites may stand anywhere on land. */
  candidates?: Sites | undefined;
  /** Sites that stay where they are. */
  keep?: Sites | undefined;
  /** With candidates: whether new sites may be proposed too. */
  allowNew?: boolean | undefined;
  /** The only land on which a site may be chosen or placed. */
  allowed?: Zone | undefined;
  /** Land on which none may. Kept sites stay all the same. */
  forbidden?: Zone | undefined;
  /** Each must reach `routeTarget`. */
  routes?: Route[] | undefined;
}

const number = { group: 'general', unit: '' } as const;

export const GOAL_FIELDS = {
  target: {
    ...number,
    label: 'Target share',
    help: 'Of every class, from 0 to 1.',
    min: 0.01,
    max: 0.9999,
    default: 0.99,
    usual: [0.5, 0.999, 0.001],
  },
  sites: {
    ...number,
    label: 'Number of sites',
    help: 'The best reach with this many sites, kept ones included.',
    min: 1,
    max: MAX_OPTIMISED_SITES,
    integer: true,
    default: null,
    usual: [1, 10_000, 1],
  },
  by: {
    group: 'general',
    label: 'Share of',
    help: 'What the share is measured in.',
    choices: { area: { label: 'Area' }, population: { label: 'Population' } },
    default: 'area',
  },
  everyRegion: {
    group: 'general',
    label: 'In every region too',
    help: 'The share must hold in each region of this level.',
    choices: {
      none: { label: 'No' },
      [LEVELS[0]]: { label: 'State' },
      [LEVELS[1]]: { label: 'District' },
    },
    default: 'none',
  },
  sitesInReach: {
    ...number,
    label: 'Sites in reach of each point',
    help: 'With two, any one site may fail.',
    min: 1,
    max: 2,
    integer: true,
    default: 1,
    usual: [1, 2, 1],
  },
  newSiteCost: {
    ...number,
    unit: '×',
    label: 'Cost of a new site',
    help: 'In reused masts. By default from the scenario’s prices, or else 3.',
    min: 1,
    max: 1000,
    default: null,
    usual: [1, 10, 0.5],
  },
  minSpacingKm: {
    ...number,
    unit: 'km',
    label: 'Least distance between sites',
    help: 'In km. It keeps the two sites that back each other up apart, and all others too.',
    min: 0,
    max: 100,
    default: 0,
    usual: [0, 10, 0.5],
  },
  routeTarget: {
    ...number,
    label: 'Target share of each route',
    help: 'Of each route’s length, from 0 to 1. By default that of the classes.',
    min: 0.01,
    max: 1,
    default: null,
    usual: [0.5, 1, 0.001],
  },
  capacity: {
    group: 'general',
    label: 'Where demand exceeds a cell',
    help: 'Whether sites are added where the scenario’s demand exceeds what a cell carries.',
    choices: { add: { label: 'Add sites' }, ignore: { label: 'Plan for reach only' } },
    default: 'add',
  },
  effort: {
    ...number,
    unit: '×',
    label: 'Effort',
    help: 'A multiple of the default number of search steps.',
    min: 0.01,
    max: 100,
    default: 1,
    usual: [0.1, 10, 0.1],
  },
  seed: {
    ...number,
    label: 'Seed',
    help: 'The same seed gives the same sites.',
    min: 0,
    max: 2 ** 31 - 1,
    integer: true,
    default: 1,
    usual: [1, 100, 1],
  },
} satisfies Record<Exclude<keyof Goal, 'mastHeights'>, Parameter>;

export const MAST_HEIGHT_FIELDS = {
  heightM: CLASS_PARAMETERS.mastHeightM,
  cost: {
    ...number,
    unit: '×',
    label: 'Cost',
    help: 'In new sites at the usual price.',
    min: 0.01,
    max: 100,
    default: 1,
    usual: [0.5, 3, 0.1],
  },
} satisfies Record<keyof MastHeight, Parameter>;

export const MAX_MAST_HEIGHTS = 6;

const DEFAULT_NEW_SITE_COST = 3;

function costRatio(scenario: Scenario): number {
  const [reused, built] = [
    costOfMix(scenario, 1, 0)?.presentValue,
    costOfMix(scenario, 0, 1)?.presentValue,
  ];
  return reused && built ? Math.max(1, built / reused) : DEFAULT_NEW_SITE_COST;
}

/** From the lowest to the tallest. */
function readMastHeights(input: MastHeight[]): MastHeight[] {
  const heights = input.map(({ heightM, cost }) => ({
    heightM: readValue(MAST_HEIGHT_FIELDS.heightM, 'mastHeights.heightM', heightM) as number,
    cost: readValue(MAST_HEIGHT_FIELDS.cost, 'mastHeights.cost', cost) as number,
  }));
  const distinct = new Set(heights.map(({ heightM }) => heightM)).size;
  if (distinct < heights.length || distinct > MAX_MAST_HEIGHTS)
    throw new InputError(
      'bad-value',
      msg('Give at most {max} mast heights, and each only once.', { max: MAX_MAST_HEIGHTS }),
      { field: 'mastHeights' },
    );
  return heights.toSorted((a, b) => a.heightM - b.heightM);
}

export type GoalInput = { [Key in keyof Goal]?: Goal[Key] | undefined };

export function readGoal(scenario: Scenario, input: GoalInput): Goal {
  const hasTarget = input.target !== undefined || (input.routeTarget ?? null) !== null;
  if (hasTarget && (input.sites ?? null) !== null) {
    throw new InputError('bad-value', msg('Give a target or a number of sites, not both.'), {
      field: 'sites',
    });
  }
  const values = Object.entries(GOAL_FIELDS).map(([field, parameter]) => [
    field,
    readValue(parameter, field, input[field as keyof Goal] ?? parameter.default),
  ]);
  const goal = Object.fromEntries(values);
  return {
    ...goal,
    newSiteCost: goal.newSiteCost ?? costRatio(scenario),
    ...(input.mastHeights?.length && { mastHeights: readMastHeights(input.mastHeights) }),
  };
}
