// The ways in which terrain comes and goes. Each is one step to undo.
import { proxy, type Remote } from 'comlink';
import { create } from 'zustand';
import type { DownloadPlan } from '../../../../formats/download/plan.ts';
import { withRim } from '../../../../geo/ground/known.ts';
import { msg, type Message } from '../../../../text/message.ts';
import { InputError } from '../../../../text/problems.ts';
import { run } from '../../../engine/client.ts';
import { packGround } from '../../../engine/packed-ground.ts';
import { Cancellable } from '../../../engine/remote.ts';
import { runTask } from '../../../engine/tasks.ts';
import {
  areaOf,
  change,
  getState,
  isCancellation,
  messageOf,
  notify,
  useStore,
} from '../../../state/store.ts';
import { NO_FILES, terrainOf, type Terrain, type TerrainFiles } from '../../../state/terrain.ts';
import type { GroundJobs, OnProgress, ReadTerrain } from './ground.worker.ts';

/** What did not work out. Its files wait for other settings, and the present terrain stays. */
export const useSetback = create(() => ({
  problem: undefined as Message | undefined,
  files: undefined as TerrainFiles | undefined,
  /** The files are sound, but of other land. */
  isElsewhere: false,
}));

export const clearSetback = () => useSetback.setState(useSetback.getInitialState());

const worker = new Cancellable<GroundJobs>(
  () => new Worker(new URL('./ground.worker.ts', import.meta.url), { type: 'module' }),
);

// Ground is read for one area, and is of no use to the next.
useStore.subscribe(({ work }, before) => {
  if (areaOf(work) === areaOf(before.work)) return;
  worker.cancel();
  clearSetback();
});

/** It replaces whatever the worker was doing. Ending it afterwards frees what the files took. */
export async function inGroundWorker<Result>(
  label: Message,
  use: (api: Remote<GroundJobs>, onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  worker.cancel();
  const result = await runTask({ label, cancel: () => worker.cancel() }, (update) => {
    const onProgress = proxy((progress: number) => update({ progress }));
    return worker.call((api) => use(api, onProgress));
  });
  worker.cancel();
  return result;
}

export function terrainFrom(
  read: ReadTerrain,
  origin: Terrain['origin'],
  files = NO_FILES,
): Terrain {
  return { ...read, ground: packGround(read.ground), origin, files };
}

export function setTerrain(terrain: Terrain | undefined): void {
  const { terrains, areaId } = getState().work;
  clearSetback();
  // Whoever takes the terrain away means to plan without it.
  change({ terrains: { ...terrains, [areaId]: terrain }, ...(!terrain && { plannedOn: null }) });
}

function setBack(error: unknown, files?: TerrainFiles): void {
  const isElsewhere = error instanceof InputError && error.field === 'bounds';
  if (!isCancellation(error))
    useSetback.setState({ problem: messageOf(error), files, isElsewhere });
}

export async function readFiles(files: TerrainFiles): Promise<void> {
  try {
    const { boundsDegrees } = await run('area.summary', [false]);
    const { work } = getState();
    const present = terrainOf(work);
    const bounds = withRim(boundsDegrees, work.scenario.maxRangeKm);
    const read = await inGroundWorker(msg('Reading the terrain'), (api, onProgress) =>
      api.read(files, bounds, present?.ground, onProgress),
    );
    setTerrain(terrainFrom(read, files.terrain.length ? 'files' : present!.origin, files));
  } catch (error) {
    setBack(error, files);
  }
}

/** The new ones first, since of two that are equally fine the first wins. */
const joined = (added: File[], earlier: File[]) => [
  ...added,
  ...earlier.filter(({ name }) => !added.some((file) => file.name === name)),
];

/** Files add to those in use, so that missing tiles can follow. They replace a download or the example's hills. */
export function addFiles({ terrain = [], landCover = [] }: Partial<TerrainFiles>): Promise<void> {
  const earlier = terrainOf(getState().work)?.files ?? NO_FILES;
  return readFiles({
    terrain: joined(terrain, earlier.terrain),
    landCover: joined(landCover, earlier.landCover),
    settings: earlier.settings,
  });
}

export async function download(plan: DownloadPlan): Promise<void> {
  clearSetback();
  try {
    const label = msg('Downloading terrain from {host}', { host: plan.service.host });
    const read = await inGroundWorker(label, (api, onProgress) => api.download(plan, onProgress));
    setTerrain(terrainFrom(read, 'download'));
  } catch (error) {
    setBack(error);
    // It may take minutes, in which the user has gone elsewhere.
    if (!isCancellation(error) && getState().view.tab !== 'terrain')
      notify(messageOf(error), 'error');
  }
}

export function removeLandCover({ ground, files, ...terrain }: Terrain): void {
  setTerrain({
    ...terrain,
    ground: { ...ground, cover: undefined, coverSources: [] },
    coverNotes: [],
    files: { ...files, landCover: [] },
  });
}
