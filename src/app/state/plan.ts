// The plan is cheap, so it is computed here as the user types. It needs only a summary of the map.
import { useMemo } from 'react';
import { create } from 'zustand';
import { LEVELS, type Level } from '../../geo/levels.ts';
import { withValues, type Changes } from '../../plan/edit.ts';
import { plan, type MappedLand, type Plan } from '../../plan/plan.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { attempt, InputError } from '../../text/problems.ts';
import type { AreaSummary } from '../engine/jobs/area.ts';
import { change, getState, useScenario, useView } from './store.ts';

export const useAreaSummary = create<{ summary: AreaSummary | undefined }>(() => ({
  summary: undefined,
}));
export const useSummary = () => useAreaSummary((state) => state.summary);

/** The level in the view or, if the area lacks that one, the level that it has. */
export function useLevel(): Level {
  const [level, summary] = [useView('level'), useSummary()];
  return [level, ...LEVELS].find((candidate) => summary?.regions[candidate].length) ?? level;
}

// Figures that are still loading count as zero for that moment.
function landOf(summary: AreaSummary | undefined): MappedLand {
  const classOf = (id: string) => summary?.classes.find((entry) => entry.id === id);
  return {
    isReportArea: summary?.isReportArea ?? getState().work.areaId === 'germany',
    areaKm2: (id) => classOf(id)?.areaKm2 ?? 0,
    inhabitants: (id) =>
      summary?.hasPopulation === false ? undefined : (classOf(id)?.inhabitants ?? 0),
  };
}

export function useLand(): MappedLand {
  const summary = useSummary();
  return useMemo(() => landOf(summary), [summary]);
}

/** An error only for a scenario that came from a link or a file, or after a change of area. */
export function usePlan(): Plan | InputError {
  const [scenario, area] = [useScenario(), useLand()];
  return useMemo(() => attempt(() => plan(scenario, { area })), [scenario, area]);
}

/** Whether the plan still waits for the map's class areas. */
export function useIsLoading(): boolean {
  const [result, summary] = [usePlan(), useSummary()];
  return (
    !summary &&
    (result instanceof InputError || result.classes.some(({ areaFromMap }) => areaFromMap))
  );
}

/** Throws, and leaves the last good plan in place, if the scenario has none. */
export function changeScenario(scenario: Scenario, gesture?: string): void {
  plan(scenario, { area: landOf(useAreaSummary.getState().summary) });
  change({ scenario }, gesture);
}

export function setValues(changes: Changes, gesture?: string): void {
  changeScenario(withValues(getState().work.scenario, changes), gesture);
}

/** A number of sites to start from: those that exist or, with none, those that are planned. */
export function useUsualSites(): number {
  const result = usePlan();
  return result instanceof InputError ? 1 : result.existingSites || result.totalSites || 1;
}
