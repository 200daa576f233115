// What the optimiser was asked for, as a project keeps it beside the layout.
import * as z from 'zod/mini';
import { GOAL_FIELDS, MAST_HEIGHT_FIELDS, type Goal } from '../network/optimise/goal.ts';
import { valueSchema } from '../plan/parameters/validation.ts';

/** Projects that were saved before these existed lack them. */
const LATER = ['minSpacingKm', 'routeTarget', 'capacity'] as const;

export type SavedGoal = Omit<Goal, (typeof LATER)[number]> & Partial<Goal>;

export const goalSchema = z.strictObject({
  ...Object.fromEntries(
    Object.entries(GOAL_FIELDS).map(([key, field]) => [key, valueSchema(field)]),
  ),
  ...Object.fromEntries(LATER.map((key) => [key, z.optional(valueSchema(GOAL_FIELDS[key]))])),
  newSiteCost: z.number(),
  mastHeights: z.optional(
    z.array(
      z.strictObject({
        heightM: valueSchema(MAST_HEIGHT_FIELDS.heightM),
        cost: valueSchema(MAST_HEIGHT_FIELDS.cost),
      }),
    ),
  ),
});
