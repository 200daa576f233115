// The drill's question is part of the work. The tool in hand and the answer are shared with the map.
import { create } from 'zustand';
import { boundsOf, type Point } from '../../../../geo/bounds.ts';
import { ringsOf, roundDegrees, type Polygonal } from '../../../../geo/geojson.ts';
import { withRim } from '../../../../geo/ground/known.ts';
import type { Drill } from '../../../../network/drill/drill.ts';
import { isSamePlace, NEW_DRILL, type SavedDrill } from '../../../../network/drill/settings.ts';
import { run } from '../../../engine/client.ts';
import { focusOnOpened } from '../../../state/focus.ts';
import { change, getState, setState, setView, useStore } from '../../../state/store.ts';

/** Land goes dark beyond the outage too. */
const AROUND_OUTAGE_KM = 10;

export type Tool = 'draw' | 'pick';

export const useDrillMap = create(() => ({
  tool: null as Tool | null,
  /** Of the polygon that is being drawn. */
  corners: [] as Point[],
  answer: undefined as Drill | undefined,
  isStopped: false,
}));

export const useSavedDrill = () => useStore(({ work }) => work.drill ?? NEW_DRILL);
const savedDrill = () => getState().work.drill ?? NEW_DRILL;

export function editDrill(changes: Partial<SavedDrill>, gesture?: string): void {
  change({ drill: { ...savedDrill(), ...changes } }, gesture);
}

function addPolygons(polygons: Polygonal[]): void {
  editDrill({ polygons: [...savedDrill().polygons, ...polygons] });
}

/** For polygons that were not drawn, and so may be out of view. */
export function openPolygons(polygons: Polygonal[]): void {
  addPolygons(polygons);
  if (polygons.length)
    focusOnOpened(withRim(boundsOf(polygons.flatMap(ringsOf)), AROUND_OUTAGE_KM));
}

export function togglePicked(place: Point): void {
  const { picked } = savedDrill();
  const others = picked.filter((other) => !isSamePlace(other, place));
  editDrill({ picked: others.length < picked.length ? others : [...picked, place] });
}

export function takeTool(tool: Tool | null): void {
  useDrillMap.setState({ tool, corners: [] });
  if (!tool) return;
  setState({ addingSites: false });
  setView({ overlay: null });
}

export function finishTool(): void {
  const { corners } = useDrillMap.getState();
  if (corners.length >= 3)
    addPolygons([{ type: 'Polygon', coordinates: [[...corners, corners[0]!]] }]);
  takeTool(null);
}

export function dropLastCorner(): void {
  useDrillMap.setState(({ corners }) => ({ corners: corners.slice(0, -1) }));
}

/** A click, or the key that stands for one. */
export async function applyTool(lon: number, lat: number): Promise<void> {
  const { tool, corners } = useDrillMap.getState();
  const place: Point = [roundDegrees(lon), roundDegrees(lat)];
  if (tool === 'draw') return useDrillMap.setState({ corners: [...corners, place] });
  const site = await run('outage.nearestSite', [getState().work.scenario, place]);
  if (site) togglePicked(site);
}
