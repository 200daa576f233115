import { lossDb } from '../radio/propagation.ts';
import type { Direction } from '../radio/rate.ts';
import { cellOf, rateAtKbps, type Cell } from './cell.ts';
import type { Scenario } from './scenario.ts';

const POINTS_PER_DECADE = 20;

/** One class's path loss in dB or rate in kbit/s against distance. */
export interface Curve {
  id: string;
  name: string | null;
  points: { distanceKm: number; value: number }[];
  /** The point at the class's range. */
  edge: { distanceKm: number; value: number };
}

function curves(scenario: Scenario, valueAt: (cell: Cell, distanceKm: number) => number): Curve[] {
  const cells = scenario.classes.map((entry) => cellOf(scenario, entry));
  const decades = cells.map(({ rangeKm }) => Math.log10(rangeKm));
  const first = Math.floor(Math.min(...decades) - 0.5);
  const count = Math.ceil((Math.max(...decades) + 0.3 - first) * POINTS_PER_DECADE);
  return scenario.classes.map(({ id, name }, index) => {
    const cell = cells[index]!;
    const at = (distanceKm: number) => ({ distanceKm, value: valueAt(cell, distanceKm) });
    return {
      id,
      name,
      edge: at(cell.rangeKm),
      points: Array.from({ length: count + 1 }, (_, i) =>
        at(10 ** (first + i / POINTS_PER_DECADE)),
      ),
    };
  });
}

export function lossCurves(scenario: Scenario): Curve[] {
  return curves(scenario, (cell, distanceKm) => lossDb(cell.propagation, distanceKm));
}

export function rateCurves(scenario: Scenario, direction: Direction): Curve[] {
  // Just inside, since the rate falls to zero at an edge planned for the lowest SINR.
  return curves(scenario, (cell, distanceKm) =>
    rateAtKbps(cell, direction, distanceKm * (1 - 1e-9)),
  );
}
