// Places to try, spread over the whole area.
import { hilltops } from '../../geo/ground/hilltops.ts';
import { HexLattice } from '../../geo/lattices/hex-lattice.ts';
import { seededRandom, type Random } from '../../geo/random.ts';
import type { Placement, Problem } from './problem.ts';

const SPOTS_PER_CELL = 20;
const MAX_SPOTS = 150_000;

/** Of a class, on a flat earth. */
export function cellKm2({ typicalKm }: Problem, classIndex: number): number {
  return 1.5 * Math.sqrt(3) * typicalKm[classIndex]! ** 2;
}

export function nominalCells(problem: Problem): number {
  return problem.lands.reduce(
    (cells, { areaKm2 }, index) => cells + areaKm2 / cellKm2(problem, index),
    0,
  );
}

/** New sites on a hexagonal lattice in each class, `perCell` to a nominal cell. */
export function latticeSites(problem: Problem, perCell: number, random: Random): Placement[] {
  return problem.shapes.flatMap((shape, index) => {
    const lattice = new HexLattice(cellKm2(problem, index) / perCell, [random(), random()]);
    const { centres } = lattice.tile(shape);
    return Array.from(
      { length: centres.length / 2 },
      (_, at) => problem.newSiteAt(centres[2 * at]!, centres[2 * at + 1]!) ?? [],
    ).flat();
  });
}

export function edgeSites(problem: Problem): Placement[] {
  return problem.edgeSpots.map((spot) => problem.newSiteAt(...spot)!);
}

/** New sites on hilltops or, on a flat earth, on a lattice; and along the edges of zones. */
export function newSpots(problem: Problem, perCell = SPOTS_PER_CELL): Placement[] {
  const { setting, area, shapes, zones, allowsNew } = problem;
  if (!allowsNew) return [];
  const affordable = Math.min(perCell, MAX_SPOTS / nominalCells(problem));
  const { ground } = setting;
  if (!ground)
    return [...latticeSites(problem, affordable, seededRandom(3)), ...edgeSites(problem)];
  const wanted = zones && ((xKm: number, yKm: number) => zones.admitNew(xKm, yKm));
  const tops = shapes.flatMap((shape, index) =>
    hilltops(ground, area.plane, shape, Math.sqrt(cellKm2(problem, index) / affordable), wanted),
  );
  return [...tops.flatMap((top) => problem.newSiteAt(...top) ?? []), ...edgeSites(problem)];
}

/** What the most that can be reached is measured with: every mast, and the tallest new site on every spot. */
export function everySite(problem: Problem, spots = newSpots(problem)): Placement[] {
  const heightsM = problem.goal.mastHeights?.map(({ heightM }) => heightM);
  const tallest = (site: Placement) =>
    heightsM ? problem.atHeight(site, Math.max(...heightsM)) : site;
  return [...problem.candidates, ...spots.map(tallest)];
}
