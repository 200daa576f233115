import type { Point } from '../../geo/bounds.ts';
import type { Cover } from '../../geo/ground/ground.ts';
import type { Scenario } from '../../plan/scenario.ts';
import type { Message } from '../../text/message.ts';
import type { Warning } from '../../text/problems.ts';
import type { Errors } from './fit/errors.ts';
import type { LeftOut } from './measurements.ts';

export interface Judged {
  /** The rows that were used, and the squares that they were averaged in. Errors are those of the squares. */
  points: number;
  squares: number;
  squaresAtFloor: number;
  before: Errors;
  after: Errors;
}

/** `rowsRead` is the points and all that were left out. */
export interface FileAccount {
  name: string;
  format: string;
  rowsRead: number;
  leftOut: LeftOut[];
}

/** A square that the result was judged on. `afterDb` comes from a fit that never saw it. */
export interface Residual {
  lon: number;
  lat: number;
  site: string;
  distanceKm: number;
  measuredDb: number;
  atFloor: boolean;
  beforeDb: number;
  afterDb: number;
}

export interface ClassChange {
  id: string;
  name: string | null;
  squares: number;
  /** Null for a class that was not measured. */
  measuredKm: [nearest: number, farthest: number] | null;
  rangeKm: { before: number; after: number };
  sites: { before: number; after: number };
}

export interface Calibration {
  /** Tuned, and saying what it was fitted on. */
  scenario: Scenario;
  /** Which model `before` and `after` are about. Over terrain, the flat one is tuned as well. */
  model: 'flat' | 'terrain';
  fit: Judged & FileAccount;
  /** On a second file, or on areas of the first that were left out in turn. */
  validation: Judged & { method: 'areas' | 'file'; gapKm: number; file: FileAccount | null };
  /** Whether tuning lowers the validated RMSE by enough to matter. */
  gains: boolean;
  /** On the validation's squares. */
  models: (Errors & { id: string; label: Message })[];
  bySite: (Judged & { name: string; position: Point })[];
  byCover: (Judged & { cover: Cover })[];
  /** The validated scatter, and the sites that the plan needs with it as the σ of slow fading. */
  sigmaDb: number;
  sites: { before: number; after: number; withSigma: number | null };
  classes: ClassChange[];
  residuals: Residual[];
  /** What was assumed. */
  notes: Message[];
  warnings: Warning[];
}
