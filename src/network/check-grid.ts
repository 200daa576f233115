import { unchangedPreset } from '../plan/presets.ts';
import { publishedSites } from '../plan/published.ts';
import type { MappedLand } from '../plan/plan.ts';
import type { PresetId, Scenario } from '../plan/scenario.ts';
import type { Grid, GridClass } from './grid.ts';

const TOLERANCE_SHARE = 0.01;
const TOLERANCE_SITES = 3;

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

/**
 * The laid count must match the report's or, lacking one, the plan's. Since the offset is chosen,
 * the mean over all offsets must match the formula too. H3 cells are smaller than the range
 * allows, so there the count must only not fall short.
 */
export function checkGrid(grid: Grid, against: PresetId | null = publishedPreset(grid)): GridCheck {
  const classes = grid.classes.map((laid, index) => {
    const planned = grid.plan.classes[index]!;
    const published = against && publishedSites(against, laid.id);
    const expected = published ?? planned.sites;
    const ok = laid.offsets
      ? agrees(laid.laidSites, expected) &&
        agrees(laid.offsets.mean, laid.mappedAreaKm2 / planned.cellAreaKm2)
      : agrees(laid.formulaSites, expected) &&
        (laid.laidSites > expected || agrees(laid.laidSites, expected));
    return {
      ...laid,
      name: planned.name,
      publishedSites: published,
      plannedSites: planned.sites,
      ok,
    };
  });
  return { classes, ok: classes.every(({ ok }) => ok) };
}
