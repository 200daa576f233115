// What is too large to go with every job. The worker gets each anew only when it has changed.
import { activeListOf, areaOf, baselineOf, type State } from '../state/store.ts';
import { terrainOf } from '../state/terrain.ts';

/** Each has its counterpart in `OPENERS`, in worker/workspace.ts. */
export const INPUTS = {
  area: ({ work }: State) => areaOf(work),
  list: ({ work }: State) => activeListOf(work),
  ground: ({ work }: State) => terrainOf(work)?.ground,
  antennas: ({ work }: State) => work.antennas,
  baseline: baselineOf,
  routes: ({ work }: State) => work.routes,
  drill: ({ work }: State) => work.drill,
};

export type InputName = keyof typeof INPUTS;
export type Inputs = { [Name in InputName]: ReturnType<(typeof INPUTS)[Name]> };

/** The area comes first, since opening one clears the rest. */
export const USUAL_INPUTS: InputName[] = ['area', 'list', 'ground', 'antennas'];
