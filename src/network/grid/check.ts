import { Area } from '../../geo/area.ts';
import { checkTables, type FigureCheck } from '../../plan/check-tables.ts';
import { checkText, knownInconsistencies, type Inconsistency } from '../../plan/check-text.ts';
import { preset } from '../../plan/presets.ts';
import { PRESET_IDS, type PresetId, type Scenario } from '../../plan/scenario.ts';
import { checkGrid, type GridCheck } from './check-grid.ts';
import { layGrid } from './grid.ts';
import { secondOpinion, type SecondOpinion } from './second-opinion.ts';

export interface ReportCheck {
  ok: boolean;
  misses: number;
  figures: FigureCheck[];
  /** `secondOpinion` is null in a browser until `loadTurf` has been awaited. */
  grids: ({ preset: PresetId | null; secondOpinion: SecondOpinion[] | null } & GridCheck)[];
  inconsistencies: Inconsistency[];
}

/** Checks the whole report or, given a scenario, that one against the tables of the preset it is based on. */
export function check(area: Area, scenario?: Scenario): ReportCheck {
  // Whatever the map, the tables are checked with the report's own areas, and the grid against them.
  const asReported = area.isReportArea ? area : new Area({ ...area.data, isReportArea: true });
  const grids = (scenario ? [scenario] : PRESET_IDS.map(preset)).map((entry) =>
    layGrid(entry, asReported),
  );
  const figures = grids.flatMap(({ scenario: { basedOn }, plan }) =>
    basedOn ? checkTables(basedOn, plan) : [],
  );
  if (!scenario) figures.push(...checkText());
  const gridChecks = grids.map((grid) => ({
    preset: grid.scenario.basedOn,
    ...checkGrid(grid, grid.scenario.basedOn),
    secondOpinion: secondOpinion(grid),
  }));
  const verdicts = gridChecks.flatMap((grid) => [...grid.classes, ...(grid.secondOpinion ?? [])]);
  const misses = [...figures, ...verdicts].filter(({ ok }) => !ok).length;
  return {
    ok: misses === 0,
    misses,
    figures,
    grids: gridChecks,
    inconsistencies: knownInconsistencies(),
  };
}
