import type { ClassRule } from '../../src/geo/build-morphology.ts';
import type { Bounds } from '../../src/geo/bounds.ts';
import type { Level } from '../../src/geo/levels.ts';
import type { RegionCollection } from '../../src/geo/regions.ts';
import type { Message } from '../../src/text/message.ts';

/** What the build needs to know of one bundled area. */
export interface Country {
  id: string;
  name: string;
  /** ISO 3166 codes: GeoNames uses the letters, Natural Earth the number. */
  alpha2: string;
  numeric: string;
  /** The extent of the base map. */
  surroundings: Bounds;
  boundaryCredit: Message;
  levelLabels: Record<Level, string>;
  rules: ClassRule[];
  /** Simplified, with shared borders kept. */
  districts(): RegionCollection;
  states(): { id: string; name: string; districtIds: string[] }[];
}
