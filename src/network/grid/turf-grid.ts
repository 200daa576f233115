// A class on Turf's lattice, and how that differs from the equal-area one.
import type { Area } from '../../geo/area.ts';
import { signedArea } from '../../geo/ring.ts';
import type { Tiling } from '../../geo/lattices/tiling.ts';
import { tileWithTurf, turfBox } from '../../geo/lattices/turf-lattice.ts';
import { turfAtHand } from '../../geo/lattices/turf.ts';
import { sum, type ClassPlan } from '../../plan/plan.ts';
import { className } from '../../plan/scenario.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';

// Turf builds every cell of the box as GeoJSON, at about a kilobyte each.
const MAX_BOX_CELLS = 500_000;

export interface TurfComparison {
  /** What the equal-area lattice lays on the same land. */
  equalAreaSites: number;
  /** The standard deviation of that count over the offsets. */
  equalAreaSpread: number;
  /** The laid cells' true area over the planned one, less 1. null if no cell is laid. */
  areaError: { min: number; mean: number; max: number } | null;
}

export function layWithTurf(entry: ClassPlan, radiusKm: number, area: Area): Tiling {
  const turf = turfAtHand();
  if (!turf) throw new Error('Turf is not loaded. Await loadTurf() before laying its lattice.');
  const shape = area.shape(entry.id);
  const { box, cells, isOnGlobe } = turfBox(area.plane, shape, radiusKm);
  const name = className(entry);
  if (!isOnGlobe) {
    const detail = msg(
      '{name}: Turf’s lattice would reach past a pole or half way round the globe. Use the lattice sized by range.',
      { name },
    );
    throw new InputError('bad-value', detail, { field: 'lattice', value: 'turf' });
  }
  if (cells > MAX_BOX_CELLS) {
    const detail = msg(
      '{name}: Turf fills the whole box around a class, which takes {cells} cells; the limit is {max}. Use the lattice sized by range.',
      { name, cells, max: MAX_BOX_CELLS },
    );
    throw new InputError('too-many-cells', detail, { field: 'lattice', value: cells });
  }
  return tileWithTurf(turf, area.plane, shape, box, radiusKm);
}

/** The true area of each site's cell. */
export function cellAreasKm2(tiling: Tiling): number[] {
  return Array.from({ length: tiling.centres.length / 2 }, (_, site) =>
    signedArea(tiling.outline(site)),
  );
}

export function areaErrorOf(tiling: Tiling, plannedKm2: number): TurfComparison['areaError'] {
  const errors = cellAreasKm2(tiling)
    .map((areaKm2) => areaKm2 / plannedKm2 - 1)
    .toSorted((a, b) => a - b);
  if (errors.length === 0) return null;
  return { min: errors[0]!, mean: sum(errors) / errors.length, max: errors.at(-1)! };
}
