// Made-up uplands, for the example and for tests.
import { msg } from '../../text/message.ts';
import { KM_PER_DEGREE, type Bounds } from '../bounds.ts';
import { packHeight, type DegreeGrid, type Ground } from '../ground/ground.ts';
import { seededNoise, type Noise } from './noise.ts';
import { carveValleys } from './valleys.ts';

export interface HillOptions {
  seed?: number;
  /** Between posts. */
  stepM?: number;
  /** From the lowest post to the highest. */
  reliefM?: number;
  lowestM?: number;
}

export const MADE_UP = msg('Made up by Hexplan: no real ground, places or sites').template;

// The heights are scaled to the relief afterwards.
const [RANGE_WIDTH_KM, RANGE_HEIGHT_M] = [14, 190];
const [BEND_WIDTH_KM, BEND_HEIGHT_M] = [0.8, 25];
const VALLEY_DEPTH_M = 260;
const WALL_SLOPE = 0.22;

/** Ridges and branching valleys that cover `bounds`, in degrees. The same arguments give the same ground. */
export function madeUpHills(bounds: Bounds, options: HillOptions = {}): Ground {
  const { seed = 1, stepM = 100, reliefM = 550, lowestM = 120 } = options;
  const grid = gridOver(bounds, stepM);
  const { width, height } = grid;
  const sampled = (noise: Noise, featureKm: number, sizeM: number) => {
    const perPost = stepM / 1000 / featureKm;
    return new Float32Array(width * height).map(
      (_, post) => sizeM * noise((post % width) * perPost, Math.floor(post / width) * perPost),
    );
  };
  const heightM = sampled(seededNoise([seed, 0], 6, 0.45), RANGE_WIDTH_KM, RANGE_HEIGHT_M);
  const bumpsM = sampled(seededNoise([seed, 1], 3, 0.6), BEND_WIDTH_KM, BEND_HEIGHT_M);
  carveValleys({ width, height, stepM, heightM }, bumpsM, VALLEY_DEPTH_M, WALL_SLOPE);
  // A trace of the bumps roughens the valleys' even walls.
  for (let post = 0; post < heightM.length; post++) heightM[post]! += 0.15 * bumpsM[post]!;

  const low = heightM.reduce((a, b) => Math.min(a, b));
  const high = heightM.reduce((a, b) => Math.max(a, b));
  const values = new Uint16Array(heightM.length).map((_, post) =>
    packHeight(lowestM + (reliefM * (heightM[post]! - low)) / (high - low)),
  );
  return {
    heights: { grid, values },
    sources: [{ name: 'made-up-hills', format: 'generated', resolutionM: stepM, credit: MADE_UP }],
    coverSources: [],
    notes: [],
  };
}

function gridOver([west, south, east, north]: Bounds, stepM: number): DegreeGrid {
  const stepLatDeg = stepM / 1000 / KM_PER_DEGREE;
  const stepLonDeg = stepLatDeg / Math.cos(((south + north) * Math.PI) / 360);
  return {
    westDeg: west,
    northDeg: north,
    stepLonDeg,
    stepLatDeg,
    width: Math.ceil((east - west) / stepLonDeg) + 1,
    height: Math.ceil((north - south) / stepLatDeg) + 1,
  };
}
