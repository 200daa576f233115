// Outside the components, so that the form survives a visit to another section. Lists are held by name.
import { create } from 'zustand';
import type { Goal, MastHeight } from '../../../../network/optimise/goal.ts';
import type { Zone } from '../../../../network/optimise/zones.ts';

export type ZoneFile = Zone & { name: string };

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
  allowed: undefined as ZoneFile | undefined,
  forbidden: undefined as ZoneFile | undefined,
  mastHeights: [] as MastHeight[],
  minSpacingKm: 0,
  capacity: 'add' as Goal['capacity'],
  effort: 1,
  seed: 1,
}));

export const setForm = useForm.setState;
