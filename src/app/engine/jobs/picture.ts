import { classColours } from '../../../formats/palette.ts';
import { fieldWork, type ReachField } from '../../../network/reach/field.ts';
import type { Question } from '../../../network/paths/search.ts';
import { cellOf, rateWithMarginKbps } from '../../../plan/cell.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import {
  bandOf,
  GAP_COLOUR,
  RASTER_SCALES,
  REACH_COLOUR,
  SERVER_COLOURS,
} from '../../map/scales.ts';
import { compute } from '../worker/job.ts';
import { paintReach } from '../worker/paint-reach.ts';
import { pixel, type Painter, type Viewport } from '../worker/paint.ts';
import { workspace } from '../worker/workspace.ts';

const SWEPT_CELL_KM = 0.2;
const RATE_STEPS_PER_DB = 4;
const RATE_TABLE_DB = 80;

async function paintLand(
  viewport: Viewport,
  scenario: Scenario,
  painterFor: (field: ReachField, overTerrain: boolean) => Painter,
  { beyondReach = false, enough }: Question = {},
) {
  const network = await workspace().network(scenario);
  return paintReach(
    network,
    viewport,
    async (frame) => {
      // Close up, a sweep of each site is cheaper than any search that stops early.
      const stopsEarly = network.ground && frame.cellKm > SWEPT_CELL_KM;
      const question = { beyondReach, enough: stopsEarly ? enough : undefined };
      const field = await compute(fieldWork(network, frame, question));
      const paint = painterFor(field, !!network.ground);
      return (at, left, above) => (field.classIndex[at]! < 0 ? 0 : paint(at, left, above));
    },
    JSON.stringify([beyondReach, enough]),
  );
}

/** Small gaps must stand out, but a whole country in that colour would drown the map. */
function gapPixel({ classIndex, sitesInReach }: ReachField, needed = 1): number {
  let [land, reached] = [0, 0];
  for (let at = 0; at < classIndex.length; at++) {
    if (classIndex[at]! < 0) continue;
    land++;
    if (sitesInReach[at]! >= needed) reached++;
  }
  return pixel(GAP_COLOUR, reached > 0.7 * land ? 0.85 : 0.35);
}

/** Tells where one site's service area ends and the next begins. Over terrain, that is on every slope. */
function edgesOf({ server }: ReachField) {
  const differs = (at: number, other: number) =>
    server[other]! >= 0 && server[other] !== server[at];
  return (at: number, left: number, above: number) => differs(at, left) || differs(at, above);
}

export const gaps = (viewport: Viewport, scenario: Scenario, needed: number) =>
  paintLand(
    viewport,
    scenario,
    (field, overTerrain) => {
      // Over terrain the best server changes from slope to slope, and the relief must show through.
      if (overTerrain) {
        const [gap, fill] = [pixel(GAP_COLOUR, 0.62), pixel(REACH_COLOUR, 0.36)];
        return (at) => (field.sitesInReach[at]! < needed ? gap : fill);
      }
      const [gap, isEdge] = [gapPixel(field, needed), edgesOf(field)];
      const [fill, edge] = [pixel(REACH_COLOUR, 0.3), pixel(REACH_COLOUR, 0.55)];
      return (at, left, above) =>
        field.sitesInReach[at]! < needed ? gap : isEdge(at, left, above) ? edge : fill;
    },
    { enough: needed },
  );

export const areas = (viewport: Viewport, scenario: Scenario) =>
  paintLand(viewport, scenario, (field, overTerrain) => {
    const [gap, isEdge] = [gapPixel(field), edgesOf(field)];
    const [fills, edges] = [0.45, 0.9].map((opacity) =>
      classColours(scenario.classes).map((colour) => pixel(colour, opacity)),
    );
    return (at, left, above) =>
      field.sitesInReach[at]
        ? (!overTerrain && isEdge(at, left, above) ? edges : fills)![field.classIndex[at]!]!
        : gap;
  });

export const server = (viewport: Viewport, scenario: Scenario) =>
  paintLand(viewport, scenario, (field) => {
    const gap = gapPixel(field);
    const colours = SERVER_COLOURS.map((colour) => pixel(colour, 0.75));
    return (at) =>
      field.sitesInReach[at]
        ? colours[(Math.imul(field.server[at]!, 0x9e3779b1) >>> 8) % colours.length]!
        : gap;
  });

function banded(name: keyof typeof RASTER_SCALES): (value: number) => number {
  const scale = RASTER_SCALES[name];
  const colours = scale.colours.map((colour) => pixel(colour, 0.85));
  return (value) => colours[bandOf(scale, value)]!;
}

export function count(viewport: Viewport, scenario: Scenario) {
  const colourOf = banded('count');
  return paintLand(viewport, scenario, (field) => (at) => colourOf(field.sitesInReach[at]!));
}

export function margin(viewport: Viewport, scenario: Scenario) {
  const colourOf = banded('margin');
  return paintLand(viewport, scenario, (field) => (at) => colourOf(field.marginDb[at]!), {
    beyondReach: true,
  });
}

export function rate(viewport: Viewport, scenario: Scenario) {
  const colourOf = banded('rate');
  const steps = 2 * RATE_TABLE_DB * RATE_STEPS_PER_DB;
  const byStep = scenario.classes.map((entry) => {
    const cell = cellOf(scenario, entry);
    return Array.from({ length: steps + 1 }, (_, step) =>
      colourOf(rateWithMarginKbps(cell, step / RATE_STEPS_PER_DB - RATE_TABLE_DB)),
    );
  });
  const stepOf = (marginDb: number) =>
    Math.max(0, Math.min(steps, Math.round((marginDb + RATE_TABLE_DB) * RATE_STEPS_PER_DB)));
  return paintLand(
    viewport,
    scenario,
    (field) => (at) => byStep[field.classIndex[at]!]![stepOf(field.marginDb[at]!)]!,
    { beyondReach: true },
  );
}
