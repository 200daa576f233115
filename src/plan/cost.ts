import type { Scenario } from './scenario.ts';

/** Amounts are in `currency`. */
export interface Cost {
  currency: string;
  reusedSites: number;
  newSites: number;
  capital: number;
  yearly: number;
  /** Capital plus the discounted yearly cost over the period. */
  presentValue: number;
}

/** Reuses as many existing sites as the scenario allows. null until it has a price. */
export function costOf(scenario: Scenario, sites: number, existingSites: number): Cost | null {
  const reusedSites = Math.min(sites, Math.floor((existingSites * scenario.reusablePercent) / 100));
  return costOfMix(scenario, reusedSites, sites - reusedSites);
}

export function costOfMix(scenario: Scenario, reusedSites: number, newSites: number): Cost | null {
  const { reusedSiteCapital, reusedSiteYearly, newSiteCapital, newSiteYearly } = scenario;
  if (reusedSiteCapital + reusedSiteYearly + newSiteCapital + newSiteYearly === 0) return null;

  const capital = reusedSites * reusedSiteCapital + newSites * newSiteCapital;
  const yearly = reusedSites * reusedSiteYearly + newSites * newSiteYearly;
  let presentValue = capital;
  for (let year = 1; year <= scenario.periodYears; year++) {
    presentValue += yearly / (1 + scenario.discountRatePercent / 100) ** year;
  }
  return { currency: scenario.currency, reusedSites, newSites, capital, yearly, presentValue };
}
