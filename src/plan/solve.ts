import { largestWhere } from '../radio/bisect.ts';
import { msg } from '../text/message.ts';
import { attempt, InputError, warning } from '../text/problems.ts';
import { SCENARIO_PARAMETERS } from './parameters/index.ts';
import { readValue } from './parameters/validation.ts';
import { plan, type Plan, type PlanOptions } from './plan.ts';
import type { Scenario } from './scenario.ts';

// Narrows 200 dB down to a few millionths.
const STEPS = 26;

export const SITE_BUDGET = { ...SCENARIO_PARAMETERS.existingSites, min: 1, default: 1 };

export interface Solution extends Plan {
  /** The value for the scenario's `extraMarginDb`; negative if margin must be given up. */
  extraMarginDb: number;
}

/** The largest extra margin, equal in all classes, that needs at most `siteBudget` sites. */
export function solve(scenario: Scenario, siteBudget: number, options: PlanOptions = {}): Solution {
  const sites = readValue(SITE_BUDGET, 'sites', siteBudget) as number;
  const { min, max } = SCENARIO_PARAMETERS.extraMarginDb;
  const planAt = (extraMarginDb: number) => plan({ ...scenario, extraMarginDb }, options);
  const fits = (extraMarginDb: number) => {
    const result = attempt(() => planAt(extraMarginDb));
    if (!(result instanceof InputError)) return result.totalSites <= sites;
    if (result.code !== 'no-range') throw result;
    // An endless range lies below every answer and a range of zero above.
    return result.value === Infinity;
  };

  // Rounded down, so that the printed value still fits when it is typed back in.
  const extraMarginDb = Math.floor(largestWhere(min, max, fits, STEPS) * 1e4) / 1e4;
  const result = attempt(() => planAt(extraMarginDb));
  if (result instanceof InputError || result.totalSites > sites) {
    throw new InputError(
      'no-solution',
      msg(
        'No extra margin from {min} to {max} dB brings the count down to {sites}. Every class needs a site, and demand needs capacity whatever the range.',
        { min, max, sites },
      ),
      { field: 'sites', value: sites },
    );
  }
  if (extraMarginDb === max) {
    result.warnings.push(
      warning('at-limit', msg('The search ends at {max} dB; the sites would allow more.', { max })),
    );
  }
  return { extraMarginDb, ...result };
}
