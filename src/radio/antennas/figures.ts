// What a data sheet would say of a pattern, computed from its cuts.
import { horizontalLossDb, signedDeg, verticalLossDb, type Pattern } from './pattern.ts';

export interface PatternFigures {
  /** At -3 dB. null where the cut never falls that far. */
  horizontalWidthDeg: number | null;
  verticalWidthDeg: number | null;
  /** Of the beam below the horizon. */
  tiltDeg: number;
  frontToBackDb: number;
}

type Cut = (angleDeg: number) => number;

const STEPS_PER_DEG = 10;

/** The middle of the first run of least attenuation: rounded tables have flat tops. */
function peakDeg(cut: Cut, withinDeg: number): number {
  const lossesDb = Array.from({ length: 2 * withinDeg * STEPS_PER_DEG + 1 }, (_, step) =>
    cut(step / STEPS_PER_DEG - withinDeg),
  );
  const leastDb = Math.min(...lossesDb);
  const first = lossesDb.indexOf(leastDb);
  let last = first;
  while (lossesDb[last + 1] === leastDb) last++;
  return Math.round((first + last) / 2 - withinDeg * STEPS_PER_DEG) / STEPS_PER_DEG;
}

function widthDeg(cut: Cut, centreDeg: number): number | null {
  const edgeDb = cut(centreDeg) + 3;
  function sideDeg(direction: number): number {
    for (let step = 1; step <= 360 * STEPS_PER_DEG; step++) {
      const offDeg = step / STEPS_PER_DEG;
      const outerDb = cut(centreDeg + direction * offDeg);
      if (outerDb < edgeDb) continue;
      const innerDb = cut(centreDeg + direction * (offDeg - 1 / STEPS_PER_DEG));
      return offDeg - (outerDb - edgeDb) / (outerDb - innerDb) / STEPS_PER_DEG;
    }
    return Infinity;
  }
  const width = sideDeg(1) + sideDeg(-1);
  return width < 360 ? width : null;
}

export function beamTiltDeg(pattern: Pattern): number {
  if (pattern.kind === 'parametric') return pattern.tiltDeg;
  return peakDeg((angleDeg) => verticalLossDb(pattern, angleDeg), 90);
}

export function patternFigures(pattern: Pattern): PatternFigures {
  const horizontal: Cut = (angleDeg) => horizontalLossDb(pattern, angleDeg);
  const vertical: Cut = (angleDeg) => verticalLossDb(pattern, signedDeg(angleDeg));
  const tiltDeg = beamTiltDeg(pattern);
  return {
    horizontalWidthDeg: widthDeg(horizontal, peakDeg(horizontal, 180)),
    verticalWidthDeg: widthDeg(vertical, tiltDeg),
    tiltDeg,
    frontToBackDb: horizontal(180) - horizontal(0),
  };
}
