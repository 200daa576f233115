// The sites on the map against the baseline: another list, or the grid.
import { workingSites } from '../../../formats/project.ts';
import { changesWork, comparisonWork } from '../../../network/compare-sites.ts';
import { networkOf, onGround } from '../../../network/network.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { CHANGE_COLOURS } from '../../map/scales.ts';
import { compute } from '../worker/job.ts';
import { paintReach } from '../worker/paint-reach.ts';
import { pixel, type Viewport } from '../worker/paint.ts';
import { workspace } from '../worker/workspace.ts';

async function bothNetworks(scenario: Scenario) {
  const { area, baseline } = await workspace().withPopulation();
  const before = baseline
    ? await workspace().equipped(networkOf(scenario, area, workingSites(baseline)))
    : await workspace().grid(scenario);
  return { before, after: await workspace().network(scenario) };
}

export async function figures(scenario: Scenario, sitesInReach: number) {
  const { before, after } = await bothNetworks(scenario);
  const result = await compute(comparisonWork(before, after, { sitesInReach }));
  if (!after.ground) return { ...result, flat: undefined };
  const [flatBefore, flatAfter] = [onGround(before, undefined), onGround(after, undefined)];
  const { wonKm2, lostKm2 } = await compute(
    comparisonWork(flatBefore, flatAfter, { sitesInReach }),
  );
  return { ...result, flat: { wonKm2, lostKm2 } };
}

export async function picture(viewport: Viewport, scenario: Scenario, sitesInReach: number) {
  const { before, after } = await bothNetworks(scenario);
  const pixels = {
    won: pixel(CHANGE_COLOURS.won, 0.9),
    lost: pixel(CHANGE_COLOURS.lost, 0.9),
    neither: pixel(CHANGE_COLOURS.neither, 0.55),
    both: 0,
    none: 0,
  };
  return paintReach(
    after,
    viewport,
    async (frame) => {
      const { changeAt } = await compute(changesWork(before, after, frame, { sitesInReach }));
      return (at) => pixels[changeAt(at)];
    },
    `change ${sitesInReach}`,
  );
}
