// What stands beside a share over terrain: its basis, the flat figure, and the cost of the range's cap.
import { sum } from '../../plan/plan.ts';
import { msg } from '../../text/message.ts';
import { warning } from '../../text/problems.ts';
import { flatCounts, mastsIn, tracedOf } from '../footprints/of-network.ts';
import type { TracedCounts } from '../footprints/traced/counts.ts';
import type { Network } from '../network.ts';
import type { PathSetup } from '../paths/paths.ts';
import { pickPoints, servePoints } from '../paths/serve.ts';
import type { Work } from '../work/work.ts';
import { groundBasis, percentOf, type GroundBasis } from './basis.ts';
import { reachFrom, type Reach } from './reach.ts';

const RANGE_PROBES = 3000;
/** The cap is worth a warning from this share of the land, or of the land in reach if that is less. */
const NOTABLE = { ofLand: 0.002, ofReached: 0.02 };

export interface OverGround {
  /** `beyondRangeShare` is the further share of the land that paths of twice `maxRangeKm` would reach. */
  ground: GroundBasis & { beyondRangeShare: number };
  /** The same land and sites on a flat earth. */
  flat: Reach;
}

export function* overGroundWork(network: Network, reach: Reach): Work<OverGround | undefined> {
  const { ground, scenario } = network;
  if (!ground) return undefined;
  const { sitesInReach } = reach;
  const [traced, masts] = [tracedOf(network, ground), mastsIn(network)];
  const counts = yield* traced.count(masts, sitesInReach);
  const basis = groundBasis(network, ground);

  const beyondRangeShare = yield* shareBeyondRange(traced.setup, counts, sitesInReach);
  if (beyondRangeShare > Math.min(NOTABLE.ofLand, NOTABLE.ofReached * reach.areaShare!)) {
    const values = { range: scenario.maxRangeKm, share: percentOf(beyondRangeShare) };
    basis.warnings.push(
      warning(
        'range-capped',
        msg(
          'The cap of {range} km on a path (maxRangeKm) bounds this result: paths twice as long would reach about {share} % more of the land.',
          values,
        ),
      ),
    );
  }
  const flat = reachFrom(network, yield* flatCounts(network, sitesInReach), sitesInReach);
  return { ground: { ...basis, beyondRangeShare }, flat };
}

/** From evenly spread probes of the land that is out of reach. */
function* shareBeyondRange(setup: PathSetup, counts: TracedCounts, needed: number): Work<number> {
  const { classes, sitesInReach, survey, masts } = counts;
  const darkKm2 = sum(
    classes.map((_, index) => counts.shortfall(index, needed, []).whole.areaKm2[0]!),
  );
  const probeKm2 = Math.max(
    darkKm2 / RANGE_PROBES,
    ...classes.map(({ samples, sampleKm2 }) => (samples.count ? sampleKm2 : 0)),
  );
  const probes: number[] = [];
  for (let at = 0, passedKm2 = probeKm2 / 2; at < sitesInReach.length; at++) {
    if (sitesInReach[at]! >= needed) continue;
    passedKm2 += classes[survey.points.classIndex[at]!]!.sampleKm2;
    if (passedKm2 < probeKm2) continue;
    passedKm2 -= probeKm2;
    probes.push(at);
  }
  const further = { ...setup, rangeKm: 2 * setup.rangeKm };
  const served = yield* servePoints(
    further,
    masts,
    pickPoints(survey.points, Int32Array.from(probes)),
    { enough: needed },
  );
  const wonKm2 = probeKm2 * served.sitesInReach.filter((count) => count >= needed).length;
  return wonKm2 / sum(classes.map(({ samples, sampleKm2 }) => samples.count * sampleKm2));
}
