import type { Area } from '../../geo/area.ts';
import { h3SizeWithin, tileWithH3 } from '../../geo/lattices/h3-lattice.ts';
import { fitHexLattice, type OffsetStatistics } from '../../geo/lattices/hex-lattice.ts';
import type { Tiling } from '../../geo/lattices/tiling.ts';
import { assertSomeClassMapped, plan, sum, type ClassPlan } from '../../plan/plan.ts';
import { className, type Scenario } from '../../plan/scenario.ts';
import { HEXAGON_FACTOR } from '../../radio/site-area.ts';
import { msg } from '../../text/message.ts';
import { InputError, warning, type Warning } from '../../text/problems.ts';
import type { Network } from '../network.ts';
import { blankPlaces, unnamedSites, type PlacedSites } from '../sites.ts';
import { areaErrorOf, layWithTurf, type TurfComparison } from './turf-grid.ts';

const MAX_CELLS = 500_000;
// A larger hexagon would leave the part of the plane that maps back to the globe undistorted.
const MAX_CELL_RADIUS_KM = 1000;

export interface GridClass {
  id: string;
  mappedAreaKm2: number;
  /** Mapped area over cell area, rounded up. */
  formulaSites: number;
  laidSites: number;
  /** For the lattice sized by range. */
  offsets: OffsetStatistics | null;
  /** For the H3 lattice. */
  h3Resolution: number | null;
  /** Only on Turf's lattice. */
  turf?: TurfComparison;
}

/** The nominal grid. Sites are in class order, and each class has its own lattice. */
export interface Grid extends Network {
  classes: GridClass[];
  tilings: Tiling[];
  /** The plan's, and those about the map. */
  warnings: Warning[];
}

/** Lays each class's cells over its land. */
export function layGrid(scenario: Scenario, area: Area): Grid {
  const result = plan(scenario, { area });
  const warnings = [...result.warnings, ...mapWarnings(scenario, area)];
  const sized = result.classes.map((entry) => sizeLattice(entry, scenario, area));
  assertCellCount(sum(sized.map(({ expectedSites }) => expectedSites)), result.totalSites);

  const laid = sized.map((sizes) => layClass(sizes, scenario, area));
  const tilings = laid.map(({ tiling }) => tiling);
  return {
    scenario,
    area,
    plan: result,
    tilings,
    sites: sitesOf(tilings, area),
    classes: laid.map(({ summary }) => summary),
    warnings,
  };
}

function sizeLattice(entry: ClassPlan, scenario: Scenario, area: Area) {
  const shape = area.shape(entry.id);
  const radiusKm = Math.sqrt(entry.cellAreaKm2 / HEXAGON_FACTOR);
  if (radiusKm > MAX_CELL_RADIUS_KM && shape.areaKm2 > 0) {
    const detail = msg(
      '{name}: cells with a radius of {radius} km cannot be drawn; the limit is {max} km.',
      { name: className(entry), radius: Math.round(radiusKm), max: MAX_CELL_RADIUS_KM },
    );
    throw new InputError('bad-value', detail, { field: entry.id, value: radiusKm });
  }
  const h3 =
    scenario.lattice === 'h3' && shape.areaKm2 > 0
      ? h3SizeWithin(area.plane, shape, radiusKm)
      : null;
  const sitesOfArea = (cellAreaKm2: number) => Math.ceil(shape.areaKm2 / cellAreaKm2);
  return {
    entry,
    shape,
    radiusKm,
    h3,
    formulaSites: sitesOfArea(entry.cellAreaKm2),
    expectedSites: sitesOfArea((h3 ?? entry).cellAreaKm2),
  };
}

function layClass(
  { entry, shape, radiusKm, h3, formulaSites }: ReturnType<typeof sizeLattice>,
  { lattice }: Scenario,
  area: Area,
): { tiling: Tiling; summary: GridClass } {
  const laid = (tiling: Tiling, particulars: Partial<GridClass>) => ({
    tiling,
    summary: {
      id: entry.id,
      mappedAreaKm2: shape.areaKm2,
      formulaSites,
      laidSites: tiling.centres.length / 2,
      offsets: null,
      h3Resolution: null,
      ...particulars,
    },
  });
  if (h3) return laid(tileWithH3(area.plane, shape, h3), { h3Resolution: h3.resolution });
  const equalArea = fitHexLattice(shape, entry.cellAreaKm2, formulaSites);
  if (lattice !== 'turf' || shape.areaKm2 === 0)
    return laid(equalArea.tiling, { offsets: equalArea.offsets });
  const tiling = layWithTurf(entry, radiusKm, area);
  return laid(tiling, {
    turf: {
      equalAreaSites: equalArea.tiling.centres.length / 2,
      equalAreaSpread: equalArea.offsets.standardDeviation,
      areaError: areaErrorOf(tiling, entry.cellAreaKm2),
    },
  });
}

function assertCellCount(cells: number, plannedSites: number): void {
  if (cells <= MAX_CELLS) return;
  const detail = msg(
    'This budget needs {sites} sites, which is {cells} cells on this map. The grid is limited to {max}.',
    { sites: plannedSites, cells, max: MAX_CELLS },
  );
  throw new InputError('too-many-cells', detail, { value: cells });
}

function sitesOf(tilings: Tiling[], area: Area): PlacedSites {
  const count = sum(tilings.map(({ centres }) => centres.length / 2));
  const places = blankPlaces(count);
  const { xKm, yKm, classIndex } = places;
  const lon: number[] = [];
  const lat: number[] = [];
  tilings.forEach(({ centres }, index) => {
    for (let at = 0; at < centres.length; at += 2) {
      const site = lon.length;
      xKm[site] = centres[at]!;
      yKm[site] = centres[at + 1]!;
      classIndex[site] = index;
      [lon[site], lat[site]] = area.plane.unproject(centres[at]!, centres[at + 1]!);
    }
  });
  return { ...unnamedSites(lon, lat), ...places };
}

/** Where the scenario's classes and the map's do not match. Throws if none do. */
export function mapWarnings(scenario: Scenario, area: Area): Warning[] {
  assertSomeClassMapped(scenario, area);
  const unmapped = scenario.classes
    .filter(({ id }) => area.areaKm2(id) === 0)
    .map((entry) =>
      warning(
        'class-not-mapped',
        msg('The map has no land of the class "{id}", so no cells are laid for it.', {
          id: entry.id,
        }),
      ),
    );
  const unplanned = area.classIds
    .filter((id) => !scenario.classes.some((entry) => entry.id === id))
    .map((id) =>
      warning(
        'class-not-planned',
        msg('The scenario has no class "{id}", so {area} km² of the map stay unplanned.', {
          id,
          area: Math.round(area.areaKm2(id)),
        }),
      ),
    );
  return [...unmapped, ...unplanned];
}
