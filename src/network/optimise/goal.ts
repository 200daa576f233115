import { LEVELS, type Level } from '../../geo/levels.ts';
import { costOfMix } from '../../plan/cost.ts';
import type { Parameter } from '../../plan/parameters/definition.ts';
import { readValue } from '../../plan/parameters/validation.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import type { Sites } from '../sites.ts';

export const MAX_OPTIMISED_SITES = 50_000;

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
} satisfies Record<keyof Goal, Parameter>;

const DEFAULT_NEW_SITE_COST = 3;

function costRatio(scenario: Scenario): number {
  const [reused, built] = [
    costOfMix(scenario, 1, 0)?.presentValue,
    costOfMix(scenario, 0, 1)?.presentValue,
  ];
  return reused && built ? Math.max(1, built / reused) : DEFAULT_NEW_SITE_COST;
}

export function readGoal(
  scenario: Scenario,
  input: { [Key in keyof Goal]?: Goal[Key] | undefined },
): Goal {
  if (input.target !== undefined && (input.sites ?? null) !== null) {
    throw new InputError('bad-value', msg('Give a target or a number of sites, not both.'), {
      field: 'sites',
    });
  }
  const values = Object.entries(GOAL_FIELDS).map(([field, parameter]) => [
    field,
    readValue(parameter, field, input[field as keyof Goal] ?? parameter.default),
  ]);
  const goal = Object.fromEntries(values);
  return { ...goal, newSiteCost: goal.newSiteCost ?? costRatio(scenario) };
}
