// What a budget's reserve will pay for: sections 3.1 and 4 of the report.
import { largestWhere } from '../radio/bisect.ts';
import { marginForEdgeDb } from '../radio/fading.ts';
import { rangeKm } from '../radio/propagation.ts';
import { siteAreaKm2 } from '../radio/site-area.ts';
import { attempt, InputError } from '../text/problems.ts';
import { cellOf } from './cell.ts';
import { plan, sum, type ClassPlan, type Plan, type PlanOptions } from './plan.ts';
import type { Scenario, ScenarioClass } from './scenario.ts';
import { solve } from './solve.ts';

export type LedgerStepId = 'building' | 'body' | 'device' | 'availability';

export interface LedgerStep {
  id: LedgerStepId;
  costDb: number;
  /** Negative is a deficit. */
  remainingDb: number;
}

/** The margin that lies in asking more of the cell edge than is common. */
export interface CellEdgeMargin {
  sinrDb: number;
  bandwidthDb: number;
  /** The two above together. */
  definitionDb: number;
  /** What using every existing site allows; null if they cannot serve the scenario. */
  extraMarginDb: number | null;
  totalDb: number | null;
}

export interface ClassMargins {
  id: string;
  name: string | null;
  /** Other losses plus the extra margin. */
  reserveDb: number;
  steps: LedgerStep[];
  remainingDb: number;
  edgeAvailabilityPercent: number;
  areaAvailabilityPercent: number;
  cellEdge: CellEdgeMargin;
}

export interface MarginLedger {
  existingSites: number;
  classes: ClassMargins[];
}

export function margins(scenario: Scenario, options: PlanOptions = {}): MarginLedger {
  const result = plan(scenario, options);
  const availabilityDb = availabilityCostDb(scenario, result);
  const solution = attempt(() => solve(scenario, result.existingSites, options));
  const extraMarginDb = solution instanceof InputError ? null : solution.extraMarginDb;

  return {
    existingSites: result.existingSites,
    classes: scenario.classes.map((entry, index) => {
      const planned = result.classes[index]!;
      const costs: [LedgerStepId, number][] = [
        // An indoor budget has paid for the building already.
        ['building', entry.building === 'none' ? scenario.ledgerBuildingEntryDb : 0],
        ['body', scenario.ledgerBodyLossDb],
        ['device', deviceCostDb(scenario, entry, planned)],
        ['availability', availabilityDb],
      ];
      const reserveDb = entry.otherLossesDb + scenario.extraMarginDb;
      let remainingDb = reserveDb;
      const steps = costs.map(([id, costDb]) => ({
        id,
        costDb,
        remainingDb: (remainingDb -= costDb),
      }));
      const { edgeAvailabilityPercent, areaAvailabilityPercent } = planned.margins;
      const cellEdge = cellEdgeMargin(scenario, planned, extraMarginDb);
      return {
        id: entry.id,
        name: entry.name,
        reserveDb,
        steps,
        remainingDb,
        edgeAvailabilityPercent,
        areaAvailabilityPercent,
        cellEdge,
      };
    }),
  };
}

/** Where the downlink limits, the uplink's slack absorbs part of the lost power. */
function deviceCostDb(scenario: Scenario, entry: ScenarioClass, planned: ClassPlan): number {
  const slackDb = planned.uplink.maxPathLossDb - planned.maxPathLossDb;
  return Math.max(0, entry.eirpDbm - scenario.ledgerDeviceEirpDbm - slackDb);
}

/** As between Tables 3 and 5: the cut in other losses, equal in all classes, that keeps the site count. */
function availabilityCostDb(scenario: Scenario, result: Plan): number {
  const classes = result.classes.map(
    ({ margins: { totalSigmaDb, fadingMarginDb }, areaKm2 }, index) => {
      const entry = scenario.classes[index]!;
      const riseDb = Math.max(
        0,
        marginForEdgeDb(scenario.ledgerEdgeAvailabilityPercent / 100, totalSigmaDb) -
          fadingMarginDb,
      );
      const { propagation, budget } = cellOf(scenario, entry);
      const sitesWith = (lossDb: number) =>
        areaKm2 / siteAreaKm2(rangeKm(propagation, budget.maxPathLossDb - lossDb), entry.sectors);
      return { riseDb, sitesWith };
    },
  );
  const sitesNow = sum(classes.map(({ sitesWith }) => sitesWith(0)));
  const rises = classes.map(({ riseDb }) => riseDb);
  return largestWhere(
    Math.min(...rises),
    Math.max(...rises),
    (cutDb) => sum(classes.map(({ sitesWith, riseDb }) => sitesWith(riseDb - cutDb))) > sitesNow,
  );
}

function cellEdgeMargin(
  scenario: Scenario,
  { uplink }: ClassPlan,
  extraMarginDb: number | null,
): CellEdgeMargin {
  const sinrDb = uplink.sinrDb - scenario.referenceSinrDb;
  const bandwidthDb = 10 * Math.log10(uplink.resourceBlocks / scenario.referenceBlocks);
  const definitionDb = sinrDb + bandwidthDb;
  return {
    sinrDb,
    bandwidthDb,
    definitionDb,
    extraMarginDb,
    totalDb: extraMarginDb === null ? null : definitionDb + extraMarginDb,
  };
}
