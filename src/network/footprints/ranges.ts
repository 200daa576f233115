import type { Area } from '../../geo/area.ts';
import { cellOf, type Cell } from '../../plan/cell.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { MAX_RANGE_KM, rangeKm, type Propagation } from '../../radio/propagation.ts';
import type { Tier } from '../paths/beams.ts';
import { largestClassIndex, type PlacedSites } from '../sites.ts';

/** How far a mast reaches into each class. The class of the point decides, not that of the mast. */
export class Ranges {
  readonly cells: Cell[];
  readonly #classHeightsM: number[];
  readonly #offMapHeightM: number;
  readonly #byHeight = new Map<number, number[]>();

  constructor(scenario: Scenario, area: Area) {
    this.cells = scenario.classes.map((entry) => cellOf(scenario, entry));
    this.#classHeightsM = scenario.classes.map(({ mastHeightM }) => mastHeightM);
    this.#offMapHeightM = scenario.classes[largestClassIndex(scenario, area)]!.mastHeightM;
  }

  /** The mast height of a class or, off the map, of the largest class. */
  defaultHeightM(classIndex: number): number {
    return this.#classHeightsM[classIndex] ?? this.#offMapHeightM;
  }

  heightM(sites: PlacedSites, site: number): number {
    return sites.heightM[site] ?? this.defaultHeightM(sites.classIndex[site]!);
  }

  propagation(classIndex: number, heightM: number): Propagation {
    return { ...this.cells[classIndex]!.propagation, baseHeightM: heightM };
  }

  /** By class. */
  km(heightM: number): number[] {
    let ranges = this.#byHeight.get(heightM);
    if (!ranges) {
      ranges = this.cells.map(({ budget }, index) =>
        Math.min(MAX_RANGE_KM, rangeKm(this.propagation(index, heightM), budget.maxPathLossDb)),
      );
      this.#byHeight.set(heightM, ranges);
    }
    return ranges;
  }
}

/** A site as the reach computations see it. */
export interface Mast {
  xKm: number;
  yKm: number;
  heightM: number;
  /** On a flat earth, by class. */
  rangesKm: number[];
  /** Only with an antenna chosen: its sectors, and a text that is the same only if they are. */
  tiers?: Tier[];
  tiersKey?: string;
}

/** A mast's identity: two that are the same have the same footprint. */
export function sameMast(a: Mast, b: Mast): boolean {
  return a.xKm === b.xKm && a.yKm === b.yKm && a.heightM === b.heightM && a.tiersKey === b.tiersKey;
}

export function mastKey({ xKm, yKm, heightM, tiersKey = '' }: Mast): string {
  return `${xKm} ${yKm} ${heightM}${tiersKey}`;
}

export function mastsOf(sites: PlacedSites, ranges: Ranges): Mast[] {
  return sites.lon.map((_, site) => {
    const heightM = ranges.heightM(sites, site);
    return { xKm: sites.xKm[site]!, yKm: sites.yKm[site]!, heightM, rangesKm: ranges.km(heightM) };
  });
}
