import { unchangedPreset } from '../../plan/presets.ts';
import { publishedSites } from '../../plan/published.ts';
import type { MappedLand } from '../../plan/plan.ts';
import type { PresetId, Scenario } from '../../plan/scenario.ts';
import type { Grid, GridClass } from './grid.ts';

const TOLERANCE_SHARE = 0.01;
const TOLERANCE_SITES = 3;
const CHANCE_SIGMAS = 4;

export interface ClassCheck extends GridClass {
  name: string | null;
  /** null where the report has no figure for the scenario or the area. */
  publishedSites: number | null;
  plannedSites: number;
  ok: boolean;
}

export interface GridCheck {
  classes: ClassCheck[];
  ok: boolean;
}

/** The preset whose published counts apply to a network, if any do. */
export function publishedPreset({
  scenario,
  area,
}: {
  scenario: Scenario;
  area: MappedLand;
}): PresetId | null {
  return (area.isReportArea && unchangedPreset(scenario)) || null;
}

function agrees(count: number, expected: number): boolean {
  return Math.abs(count - expected) <= Math.max(TOLERANCE_SITES, TOLERANCE_SHARE * expected);
}

function passes(laid: GridClass, expected: number, cellAreaKm2: number): boolean {
  const { laidSites, formulaSites, mappedAreaKm2, offsets, turf } = laid;
  // Since the offset is chosen, the mean over all offsets must match the formula too.
  if (offsets)
    return agrees(laidSites, expected) && agrees(offsets.mean, mappedAreaKm2 / cellAreaKm2);
  if (!agrees(formulaSites, expected)) return false;
  if (turf) {
    // Turf has one offset, so chance moves its count.
    const fitting = mappedAreaKm2 / (cellAreaKm2 * (1 + (turf.areaError?.mean ?? 0)));
    return (
      agrees(laidSites, fitting) ||
      Math.abs(laidSites - fitting) <= CHANCE_SIGMAS * turf.equalAreaSpread
    );
  }
  // H3 cells are smaller than the range allows, so the count must only not fall short.
  return laidSites > expected || agrees(laidSites, expected);
}

/** Each class's laid count against the report's or, lacking one, the plan's. */
export function checkGrid(grid: Grid, against: PresetId | null = publishedPreset(grid)): GridCheck {
  const classes = grid.classes.map((laid, index) => {
    const planned = grid.plan.classes[index]!;
    const published = against && publishedSites(against, laid.id);
    const expected = published ?? planned.sites;
    return {
      ...laid,
      name: planned.name,
      publishedSites: published,
      plannedSites: planned.sites,
      ok: passes(laid, expected, planned.cellAreaKm2),
    };
  });
  return { classes, ok: classes.every(({ ok }) => ok) };
}
