// The report's chain: link budget, cell range, site count.
import { BUILDING_MIN_FREQUENCY_MHZ } from '../radio/building-entry.ts';
import { validityWarnings } from '../radio/propagation.ts';
import { siteAreaKm2 } from '../radio/site-area.ts';
import { msg } from '../text/message.ts';
import { InputError, warning, type Warning } from '../text/problems.ts';
import type { Budget } from './budget.ts';
import { capacityOf, type Capacity } from './capacity.ts';
import { cellOf, type Cell } from './cell.ts';
import { costOf, type Cost } from './cost.ts';
import { className, type Scenario, type ScenarioClass } from './scenario.ts';

/** Germany's public-safety network, by section 1 of the report. */
const TETRA_SITES = 4700;

/** What a plan needs to know of a map, by class id. An `Area` is one. */
export interface MappedLand {
  /** Anywhere else, class areas always come from the map. */
  isReportArea: boolean;
  areaKm2(classId: string): number;
  classIds?: string[];
  /** undefined if the map has no population. */
  inhabitants(classId: string): number | undefined;
}

export interface PlanOptions {
  /** Needed for class areas from the map, and for demand per inhabitant. */
  area?: MappedLand | undefined;
}

export interface ClassPlan extends Budget {
  id: string;
  name: string | null;
  cellRangeKm: number;
  /** The land that one site serves: by its range, or less if capacity limits. */
  cellAreaKm2: number;
  areaKm2: number;
  areaFromMap: boolean;
  /** null if neither given nor needed. */
  inhabitants: number | null;
  coverageSites: number;
  /** null without demand. */
  capacity: Capacity | null;
  limitedBy: 'coverage' | 'capacity';
  sites: number;
}

export interface Plan {
  totalSites: number;
  /** The count that the plan is measured against, and that it may reuse. */
  existingSites: number;
  classes: ClassPlan[];
  cost: Cost | null;
  warnings: Warning[];
}

/** The sites that a scenario needs. */
export function plan(scenario: Scenario, { area }: PlanOptions = {}): Plan {
  const warnings: Warning[] = [];
  const classes = scenario.classes.map((entry) => {
    const cell = cellOf(scenario, entry);
    assertHasRange(entry, cell);
    warnings.push(...warningsOf(scenario, entry, cell));
    return planClass(scenario, entry, cell, area);
  });
  if (area && classes.some(({ areaFromMap }) => areaFromMap)) assertSomeClassMapped(scenario, area);
  const totalSites = sum(classes.map(({ sites }) => sites));
  const existingSites = scenario.existingSites ?? (area?.isReportArea === false ? 0 : TETRA_SITES);
  return {
    totalSites,
    existingSites,
    classes,
    cost: costOf(scenario, totalSites, existingSites),
    warnings,
  };
}

/** A map with none of the scenario's classes would need no sites at all. */
export function assertSomeClassMapped(scenario: Scenario, area: MappedLand): void {
  if (!area.classIds || scenario.classes.some(({ id }) => area.areaKm2(id) > 0)) return;
  throw new InputError(
    'bad-value',
    msg(
      'The map has the classes {mapped}, and the scenario has {planned}. Map the one to the other (--class-map).',
      {
        mapped: area.classIds.slice(0, 12).join(', '),
        planned: scenario.classes.map(({ id }) => id).join(', '),
      },
    ),
  );
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Whether a plan for the report's own area needs its map. */
export function needsMap(scenario: Scenario): boolean {
  return scenario.areaSource === 'map' || needsPopulation(scenario);
}

export function needsPopulation(scenario: Scenario): boolean {
  return scenario.classes.some(
    (entry) => entry.demandKbpsPerInhabitant > 0 && entry.inhabitants === null,
  );
}

function planClass(
  scenario: Scenario,
  entry: ScenarioClass,
  cell: Cell,
  area?: MappedLand,
): ClassPlan {
  const areaFromMap = scenario.areaSource === 'map' || area?.isReportArea === false;
  const areaKm2 = areaFromMap ? fromMap(area?.areaKm2(entry.id), 'areaSource') : entry.areaKm2;
  const inhabitants =
    entry.inhabitants ??
    (entry.demandKbpsPerInhabitant > 0
      ? fromMap(area?.inhabitants(entry.id), `${entry.id}.inhabitants`)
      : null);
  const uplinkKbps =
    entry.demandKbpsPerKm2 * areaKm2 + entry.demandKbpsPerInhabitant * (inhabitants ?? 0);
  const capacity =
    uplinkKbps > 0 && areaKm2 > 0
      ? capacityOf(scenario, entry, cell, { areaKm2, uplinkKbps })
      : null;
  const coverageSites = Math.ceil(areaKm2 / siteAreaKm2(cell.rangeKm, entry.sectors));
  const sites = Math.max(coverageSites, capacity?.sites ?? 0);
  const { maxPathLossDb, ...budget } = cell.budget;
  return {
    id: entry.id,
    name: entry.name,
    maxPathLossDb,
    cellRangeKm: cell.rangeKm,
    cellAreaKm2: siteAreaKm2(capacity?.radiusKm ?? cell.rangeKm, entry.sectors),
    areaKm2,
    sites,
    limitedBy: sites > coverageSites ? 'capacity' : 'coverage',
    coverageSites,
    capacity,
    areaFromMap,
    inhabitants,
    ...budget,
  };
}

function fromMap(value: number | undefined, field: string): number {
  if (value !== undefined) return value;
  throw new InputError(
    'bad-value',
    msg('{field} needs a figure from the map, and no map with that figure is loaded.', { field }),
    { field },
  );
}

function assertHasRange(entry: ScenarioClass, { rangeKm, budget }: Cell): void {
  if (rangeKm > 0 && rangeKm < Infinity) return;
  const values = { name: className(entry), loss: Math.round(budget.maxPathLossDb * 10) / 10 };
  const detail =
    rangeKm === 0
      ? msg('{name}: a maximum path loss of {loss} dB is used up at the foot of the mast.', values)
      : msg(
          '{name}: a maximum path loss of {loss} dB is not reached anywhere on earth with this model.',
          values,
        );
  throw new InputError('no-range', detail, { field: entry.id, value: rangeKm });
}

function warningsOf(scenario: Scenario, entry: ScenarioClass, cell: Cell): Warning[] {
  const name = className(entry);
  const warnings = validityWarnings(cell.propagation, cell.rangeKm, name);
  if (entry.building === 'none') return warnings;
  if (entry.fadingMarginDb !== null) {
    warnings.push(
      warning(
        'spread-ignored',
        msg(
          '{name}: the fading margin is given, so it does not grow with the spread of the building entry loss.',
          { name },
        ),
      ),
    );
  }
  if (scenario.frequencyMhz < BUILDING_MIN_FREQUENCY_MHZ) {
    warnings.push(
      warning(
        'outside-model',
        msg('{name}: ITU-R P.2109 starts at {min} MHz; the building entry loss is extrapolated.', {
          name,
          min: BUILDING_MIN_FREQUENCY_MHZ,
        }),
      ),
    );
  }
  return warnings;
}
