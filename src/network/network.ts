import type { Area } from '../geo/area.ts';
import { costOf, costOfMix, type Cost } from '../plan/cost.ts';
import { plan, type Plan } from '../plan/plan.ts';
import type { Scenario } from '../plan/scenario.ts';
import { placeSites, type PlacedSites, type Sites } from './sites.ts';

/** Sites on an area under a scenario. Density, reach and export all start from this. */
export interface Network {
  scenario: Scenario;
  area: Area;
  plan: Plan;
  sites: PlacedSites;
}

/** An optimised layout knows which of its sites are new; for any other the scenario says how many. */
export function costOfSites(scenario: Scenario, { lon, role }: Sites): Cost | null {
  if (!role) return costOf(scenario, lon.length);
  const newSites = role.filter((own) => own === 'new').length;
  return costOfMix(scenario, lon.length - newSites, newSites);
}

export function networkOf(scenario: Scenario, area: Area, sites: Sites): Network {
  return {
    scenario,
    area,
    plan: plan(scenario, { area }),
    sites: placeSites(sites, area, scenario),
  };
}
