import { isChoice, type Group } from '../../../../plan/parameters/definition.ts';
import { PARAMETER_KEYS, PARAMETERS } from '../../../../plan/parameters/index.ts';

/** These change reach or an analysis, and never the nominal plan. */
const BESIDE_THE_PLAN: Group[] = ['ledger', 'incident', 'ground', 'cover', 'antenna'];

/** The parameters that a sweep offers. */
export const SWEPT = PARAMETER_KEYS.filter(
  (key) => !isChoice(PARAMETERS[key]) && !BESIDE_THE_PLAN.includes(PARAMETERS[key].group),
);
