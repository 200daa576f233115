// Discs over any list of points.
import KDBush from 'kdbush';
import type { Points } from '../../paths/search.ts';
import type { Mast } from '../ranges.ts';

/** A function that lists the positions of the points in a mast's discs. */
export function discFinder({ xKm, yKm, classIndex }: Points): (mast: Mast) => number[] {
  const index = new KDBush(xKm.length, 16, Float32Array);
  for (let at = 0; at < xKm.length; at++) index.add(xKm[at]!, yKm[at]!);
  index.finish();
  return (mast) =>
    index.within(mast.xKm, mast.yKm, Math.max(...mast.rangesKm)).filter((at) => {
      const squareKm2 = (xKm[at]! - mast.xKm) ** 2 + (yKm[at]! - mast.yKm) ** 2;
      return squareKm2 <= mast.rangesKm[classIndex[at]!]! ** 2;
    });
}
