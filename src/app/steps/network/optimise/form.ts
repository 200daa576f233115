// Outside the components, so that the form survives a visit to another section. Lists are held by name.
import { create } from 'zustand';
import type { Goal, MastHeight } from '../../../../network/optimise/goal.ts';
import { activeListOf, getState } from '../../../state/store.ts';

export const useForm = create(() => ({
  question: 'fewest' as 'fewest' | 'budget',
  percent: 99,
  sites: null as number | null,
  by: 'area' as Goal['by'],
  everyRegion: 'none' as Goal['everyRegion'],
  sitesInReach: 1,
  candidates: '',
  keep: '',
  allowNew: false,
  newSiteCost: null as number | null,
  alongRoutes: false,
  routePercent: 99,
  mastHeights: [] as MastHeight[],
  minSpacingKm: 0,
  capacity: 'add' as Goal['capacity'],
  effort: 1,
  seed: 1,
}));

export const setForm = useForm.setState;

const percentOf = (share: number) => Number((100 * share).toFixed(4));

// After a reload, the form starts from what the layout on the map was asked for.
const goal = activeListOf(getState().work)?.goal;
if (goal) {
  const { target, routeTarget, newSiteCost: _fromPrices, mastHeights = [], ...same } = goal;
  setForm({
    ...same,
    question: goal.sites === null ? 'fewest' : 'budget',
    percent: percentOf(target),
    alongRoutes: !!routeTarget,
    routePercent: percentOf(routeTarget ?? target),
    mastHeights,
  });
}
