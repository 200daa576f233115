// Turning an antenna changes no path. So each point's strongest paths are traced once, and kept.
import { gainDbi } from '../../../radio/antennas/gain.ts';
import { quickFromDb } from '../../../radio/decibels.ts';
import type { Points } from '../../paths/search.ts';
import type { Task } from '../../work/work.ts';
import { tilesOf, type Radiator } from '../links.ts';

export const LINKS_PER_POINT = 16;

/** A point's links start at its position times `LINKS_PER_POINT`. */
export interface StrongestLinks {
  /** -1 where a point has fewer. */
  radiator: Int32Array;
  lossDb: Float32Array;
  bearingDeg: Float32Array;
  depressionDeg: Float32Array;
  /** 1 if it is short enough to count for reach. */
  mayReach: Uint8Array;
  /** By point: the power over all its other paths, with the antennas as they are. */
  restMw: Float32Array;
}

export function noLinks(points: number): StrongestLinks {
  const count = points * LINKS_PER_POINT;
  return {
    radiator: new Int32Array(count).fill(-1),
    lossDb: new Float32Array(count),
    bearingDeg: new Float32Array(count),
    depressionDeg: new Float32Array(count),
    mayReach: new Uint8Array(count),
    restMw: new Float32Array(points),
  };
}

export interface StrongestInput {
  radiators: Radiator[];
  points: Points;
  reachKm: number;
}

export const strongestTask: Task<StrongestInput, StrongestLinks> = {
  name: 'strongest',
  run(paths, { radiators, points, reachKm }) {
    const kept = noLinks(points.xKm.length);
    const peaksDbm = radiators.map(({ tier }) =>
      Math.max(...tier.beams.map(({ feedDbm, pattern }) => feedDbm + pattern.gainDbi)),
    );
    for (const { members, near, distanceKm, lossDb, bearingDeg, depressionDeg } of tilesOf(
      paths,
      radiators,
      points,
    )) {
      const peakDbm = new Float32Array(near.length);
      members.forEach((point, row) => {
        const first = row * near.length;
        near.forEach(
          (index, column) => (peakDbm[column] = peaksDbm[index]! - lossDb[first + column]!),
        );
        const leastDbm = peakDbm.toSorted()[near.length - LINKS_PER_POINT] ?? -Infinity;
        let to = point * LINKS_PER_POINT;
        const end = to + LINKS_PER_POINT;
        for (let column = 0, link = first; column < near.length; column++, link++) {
          if (lossDb[link] === Infinity) continue;
          if (peakDbm[column]! < leastDbm || to === end) {
            for (const beam of radiators[near[column]!]!.tier.beams) {
              const gainDb = gainDbi(beam, bearingDeg[link]!, depressionDeg[link]!);
              kept.restMw[point]! += quickFromDb(beam.feedDbm + gainDb - lossDb[link]!);
            }
            continue;
          }
          kept.radiator[to] = near[column]!;
          kept.lossDb[to] = lossDb[link]!;
          kept.bearingDeg[to] = bearingDeg[link]!;
          kept.depressionDeg[to] = depressionDeg[link]!;
          kept.mayReach[to++] = Number(distanceKm[link]! <= reachKm);
        }
      });
    }
    return kept;
  },
};
