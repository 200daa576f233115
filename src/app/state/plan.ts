// The plan is cheap, so it is computed here as the user types. It needs only a summary of the map.
import { useMemo } from 'react';
import { create } from 'zustand';
import { withValues, type Changes } from '../../plan/edit.ts';
import { plan, type MappedLand, type Plan } from '../../plan/plan.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { attempt, InputError } from '../../text/problems.ts';
import type { AreaSummary } from '../engine/area-jobs.ts';
import { change, getState, useScenario } from './store.ts';

export const useAreaSummary = create<{ summary: AreaSummary | undefined }>(() => ({
  summary: undefined,
}));
export const useSummary = () => useAreaSummary((state) => state.summary);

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
