// The engine's jobs. A group is the file of its name in jobs/, and each function that it exports is a job.
import { USUAL_INPUTS, type InputName } from './inputs.ts';

interface Group<Jobs> {
  /** What the page says while one of its jobs runs. */
  label: string;
  /** The answers are asked for again when one of these changes. Without: `USUAL_INPUTS`. */
  inputs?: InputName[];
  /** Over terrain its jobs go before the figures of reach, which then take longer. */
  draws?: true;
  /** Only carries the type: the page never loads a job. */
  jobs?: Jobs;
}

const group = <Jobs>(about: Group<Jobs>) => about;

/** The most urgent first. */
export const GROUPS = {
  grid: group<typeof import('./jobs/grid.ts')>({
    label: 'Laying the grid',
    inputs: ['area', 'list'],
  }),
  area: group<typeof import('./jobs/area.ts')>({ label: 'Loading the area', inputs: ['area'] }),
  inspect: group<typeof import('./jobs/inspect.ts')>({ label: 'Computing reach' }),
  cells: group<typeof import('./jobs/cells.ts')>({ label: 'Drawing the cells', inputs: ['area'] }),
  sectors: group<typeof import('./jobs/sectors.ts')>({
    label: 'Drawing the sectors',
    inputs: ['area', 'list'],
  }),
  regions: group<typeof import('./jobs/regions.ts')>({
    label: 'Counting by region',
    inputs: ['area', 'list'],
  }),
  relief: group<typeof import('./jobs/relief.ts')>({
    label: 'Shading the relief',
    inputs: ['area', 'ground'],
  }),
  calibration: group<typeof import('./jobs/calibration.ts')>({ label: 'Fitting the model' }),
  reach: group<typeof import('./jobs/reach.ts')>({ label: 'Computing reach' }),
  picture: group<typeof import('./jobs/picture.ts')>({ label: 'Drawing reach', draws: true }),
  levels: group<typeof import('./jobs/levels.ts')>({ label: 'Drawing the signal', draws: true }),
  export: group<typeof import('./jobs/export.ts')>({
    label: 'Writing the file',
    inputs: [...USUAL_INPUTS, 'routes'],
  }),
  routes: group<typeof import('./jobs/routes.ts')>({
    label: 'Following the routes',
    inputs: [...USUAL_INPUTS, 'routes'],
  }),
  outage: group<typeof import('./jobs/outage.ts')>({
    label: 'Drawing the outage',
    inputs: [...USUAL_INPUTS, 'drill'],
    draws: true,
  }),
  drill: group<typeof import('./jobs/drill.ts')>({
    label: 'Rehearsing the outage',
    inputs: [...USUAL_INPUTS, 'drill'],
  }),
  change: group<typeof import('./jobs/change.ts')>({
    label: 'Comparing the sites',
    inputs: [...USUAL_INPUTS, 'baseline'],
  }),
  rankings: group<typeof import('./jobs/rankings.ts')>({ label: 'Finding weak spots' }),
  signal: group<typeof import('./jobs/signal.ts')>({ label: 'Summing the cells' }),
  tuning: group<typeof import('./jobs/tuning.ts')>({ label: 'Tuning the antennas' }),
};

export type GroupName = keyof typeof GROUPS;
type JobsOf<Name extends GroupName> = NonNullable<(typeof GROUPS)[Name]['jobs']>;

/** Such as `reach.coverage`. */
export type JobName = { [Name in GroupName]: `${Name}.${keyof JobsOf<Name> & string}` }[GroupName];

type Job<Name extends JobName> = Extract<
  Name extends `${infer Of extends GroupName}.${infer Key}`
    ? JobsOf<Of>[Key & keyof JobsOf<Of>]
    : never,
  (...args: never[]) => unknown
>;
export type JobArguments<Name extends JobName> = Parameters<Job<Name>>;
export type JobResult<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;

export const groupOf = (name: JobName) => name.split('.')[0] as GroupName;

/** The lower, the sooner. */
export function urgencyOf(name: JobName, overTerrain: boolean): number {
  const [order, own] = [Object.keys(GROUPS), groupOf(name)];
  const ahead = overTerrain && GROUPS[own].draws ? order.indexOf('reach') - 0.5 : Infinity;
  return Math.min(order.indexOf(own), ahead);
}

export const inputsOf = (name: JobName) => GROUPS[groupOf(name)].inputs ?? USUAL_INPUTS;
