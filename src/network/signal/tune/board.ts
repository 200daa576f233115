// The training samples under the antennas as they are set now.
import { gainDbi } from '../../../radio/antennas/gain.ts';
import { quickFromDb } from '../../../radio/decibels.ts';
import { msg } from '../../../text/message.ts';
import { bonusDb, type Beam } from '../../paths/beams.ts';
import type { PathClass } from '../../paths/paths.ts';
import { inParallel, type Work } from '../../work/work.ts';
import { hearingBlocks, type Air } from '../air.ts';
import { receiversOf } from '../levels.ts';
import type { SignalSamples } from '../samples.ts';
import { LINKS_PER_POINT, noLinks, strongestTask, type StrongestLinks } from './strongest.ts';

export function* strongestWork(air: Air, { points }: SignalSamples): Work<StrongestLinks> {
  const links = noLinks(points.xKm.length);
  const blocks = hearingBlocks(air, points);
  yield* inParallel({
    label: msg('Tracing paths'),
    setup: air.setup,
    task: strongestTask,
    count: blocks.length,
    inputOf: (index) => ({ ...blocks[index]!.input(), reachKm: air.reachKm }),
    take(index, part) {
      const { members, near } = blocks[index]!;
      part.radiator = part.radiator.map((own) => near[own] ?? -1);
      members.forEach((point, at) => {
        links.restMw[point] = part.restMw[at]!;
        for (const key of [
          'radiator',
          'lossDb',
          'bearingDeg',
          'depressionDeg',
          'mayReach',
        ] as const) {
          const own = part[key].subarray(at * LINKS_PER_POINT, (at + 1) * LINKS_PER_POINT);
          links[key].set(own, point * LINKS_PER_POINT);
        }
      });
    },
  });
  return links;
}

/** What some cells bring to a point: their sum, the strongest, and the best margin. */
export interface Share {
  totalMw: Float32Array;
  bestMw: Float32Array;
  marginDb: Float32Array;
}

export function blankShare(count: number): Share {
  return {
    totalMw: new Float32Array(count),
    bestMw: new Float32Array(count),
    marginDb: new Float32Array(count).fill(-Infinity),
  };
}

export const pointOf = (link: number) => Math.floor(link / LINKS_PER_POINT);

export class Board {
  readonly samples: SignalSamples;
  /** By radiator: its beams now, and its links. */
  readonly beams: Beam[][];
  readonly linksOf: Int32Array[];
  readonly #links: StrongestLinks;
  readonly #classes: PathClass[];
  readonly #noiseMw: number[];
  /** By link, always of `beams`. */
  readonly #shares: Share;

  constructor(air: Air, samples: SignalSamples, links: StrongestLinks) {
    this.samples = samples;
    this.#links = links;
    this.#classes = air.setup.classes;
    this.#noiseMw = receiversOf(air).map(({ noiseMw }) => noiseMw);
    this.#shares = blankShare(links.radiator.length);
    const counts = new Int32Array(air.radiators.length);
    for (const radiator of links.radiator) if (radiator >= 0) counts[radiator]!++;
    this.linksOf = Array.from(counts, (count) => new Int32Array(count));
    counts.fill(0);
    links.radiator.forEach((radiator, link) => {
      if (radiator >= 0) this.linksOf[radiator]![counts[radiator]!++] = link;
    });
    this.beams = air.radiators.map(() => []);
    air.radiators.forEach(({ tier }, radiator) => this.set(radiator, tier.beams));
  }

  set(radiator: number, beams: Beam[]): void {
    this.beams[radiator] = beams;
    const links = this.linksOf[radiator]!;
    const share = blankShare(links.length);
    for (const beam of beams) this.addBeam(beam, links, share, share);
    links.forEach((link, at) => {
      this.#shares.totalMw[link] = share.totalMw[at]!;
      this.#shares.bestMw[link] = share.bestMw[at]!;
      this.#shares.marginDb[link] = share.marginDb[at]!;
    });
  }

  /** Writes `from` with one more beam to `to`. Both are in the order of `links`. With `atPeak`, the most it could bring. */
  addBeam(beam: Beam, links: Int32Array, from: Share, to: Share, atPeak = false): void {
    const { lossDb, bearingDeg, depressionDeg, mayReach } = this.#links;
    const { classIndex } = this.samples.points;
    for (let at = 0; at < links.length; at++) {
      const link = links[at]!;
      const own = this.#classes[classIndex[pointOf(link)]!]!;
      const gainDb = atPeak
        ? beam.pattern.gainDbi
        : gainDbi(beam, bearingDeg[link]!, depressionDeg[link]!);
      const powerMw = quickFromDb(beam.feedDbm + gainDb - lossDb[link]!);
      const marginDb = mayReach[link]
        ? own.allowedDb - lossDb[link]! + bonusDb(beam, own, gainDb)
        : -Infinity;
      to.totalMw[at] = from.totalMw[at]! + powerMw;
      to.bestMw[at] = Math.max(from.bestMw[at]!, powerMw);
      to.marginDb[at] = Math.max(from.marginDb[at]!, marginDb);
    }
  }

  /** What the points of these links get over all their other links. */
  apartFrom(links: Int32Array): Share {
    const share = blankShare(links.length);
    links.forEach((link, at) => this.#sum(pointOf(link), link, share, at));
    return share;
  }

  /** By point. */
  whole(): Share {
    const share = blankShare(this.#links.restMw.length);
    for (let point = 0; point < share.totalMw.length; point++) this.#sum(point, -1, share, point);
    return share;
  }

  #sum(point: number, skipped: number, to: Share, at: number): void {
    const shares = this.#shares;
    let totalMw = this.#links.restMw[point]!;
    let bestMw = 0;
    let marginDb = -Infinity;
    for (let link = point * LINKS_PER_POINT; link < (point + 1) * LINKS_PER_POINT; link++) {
      if (link === skipped) continue;
      totalMw += shares.totalMw[link]!;
      bestMw = Math.max(bestMw, shares.bestMw[link]!);
      marginDb = Math.max(marginDb, shares.marginDb[link]!);
    }
    to.totalMw[at] = totalMw;
    to.bestMw[at] = bestMw;
    to.marginDb[at] = marginDb;
  }

  /** As a ratio. */
  sinr(point: number, bestMw: number, totalMw: number, load: number): number {
    const noiseMw = this.#noiseMw[this.samples.points.classIndex[point]!]!;
    return bestMw / (noiseMw + load * (totalMw - bestMw));
  }
}
