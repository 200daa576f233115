// Turf serves one lattice and one check, so it is loaded only when those are asked for.
import type { area } from '@turf/area';
import type { hexGrid } from '@turf/hex-grid';

export interface Turf {
  area: typeof area;
  hexGrid: typeof hexGrid;
}

let loaded: Turf | undefined;

/** In a browser or a bundle, await this once before laying Turf's lattice. Plain Node does not need it. */
export async function loadTurf(): Promise<void> {
  const [{ area }, { hexGrid }] = await Promise.all([
    import('@turf/area'),
    import('@turf/hex-grid'),
  ]);
  loaded = { area, hexGrid };
}

/** Turf, if it is loaded or can be without waiting. */
export function turfAtHand(): Turf | undefined {
  return (loaded ??= requireTurf());
}

function requireTurf(): Turf | undefined {
  try {
    const require = globalThis.process.getBuiltinModule('module').createRequire(import.meta.url);
    return { area: require('@turf/area').area, hexGrid: require('@turf/hex-grid').hexGrid };
  } catch {
    // Not Node, or a bundle that has no packages beside it.
    return undefined;
  }
}
