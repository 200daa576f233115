// What the drill's map asks. It goes before the drill itself, which takes longer.
import { DRILL_COLOURS } from '../../../formats/palette.ts';
import type { Point } from '../../../geo/bounds.ts';
import { roundDegrees } from '../../../geo/geojson.ts';
import type { Level } from '../../../geo/levels.ts';
import { failuresOf } from '../../../network/drill/outage.ts';
import { FATES, fatesWork } from '../../../network/drill/picture.ts';
import { NEW_DRILL } from '../../../network/drill/settings.ts';
import type { Stand } from '../../../network/drill/stands.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { compute } from '../worker/job.ts';
import { paintReach } from '../worker/paint-reach.ts';
import { pixel, type Viewport } from '../worker/paint.ts';
import { workspace } from '../worker/workspace.ts';

const PIXELS = {
  none: 0,
  kept: 0,
  never: pixel(DRILL_COLOURS.never, 0.55),
  dark: pixel(DRILL_COLOURS.dark, 0.85),
  won: pixel(DRILL_COLOURS.won, 0.55),
};

/** Before anything fails, it shows what is out of reach anyway. */
export async function picture(viewport: Viewport, scenario: Scenario, deployables: Stand[]) {
  const settings = workspace().drill ?? NEW_DRILL;
  const network = await workspace().network(scenario);
  const { failed } = failuresOf(network.sites, settings, settings);
  const pixels = FATES.map((fate) => PIXELS[fate]);
  return paintReach(
    network,
    viewport,
    async (frame) => {
      const fates = await compute(fatesWork(network, { failed, deployables, settings }, frame));
      return (at) => pixels[fates[at]!]!;
    },
    'drill',
  );
}

/** undefined if there are no sites. */
export async function nearestSite(scenario: Scenario, place: Point): Promise<Point | undefined> {
  const { area, sites } = await workspace().flatNetwork(scenario);
  const [x, y] = area.plane.project(...place);
  const distancesKm = sites.xKm.map((own, site) => Math.hypot(own - x, sites.yKm[site]! - y));
  const site = distancesKm.indexOf(
    distancesKm.reduce((least, km) => (km < least ? km : least), Infinity),
  );
  return site < 0 ? undefined : [roundDegrees(sites.lon[site]!), roundDegrees(sites.lat[site]!)];
}

export function regionOutline(level: Level, id: string) {
  const { features } = workspace().area.data.regions![level]!;
  return features.filter(({ properties }) => properties.id === id).map(({ geometry }) => geometry);
}
