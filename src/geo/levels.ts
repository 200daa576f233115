/** Two tiers of regions, named after Germany's. An area may give them its own labels. */
export const LEVELS = ['state', 'district'] as const;
export type Level = (typeof LEVELS)[number];
