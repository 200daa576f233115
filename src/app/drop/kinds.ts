import { areaKinds } from '../steps/land/area/dropped.ts';
import { baseMapKind, overlayKind } from '../steps/land/backdrop/dropped.ts';
import { rasterKind } from '../steps/land/terrain/dropped.ts';
import { patternKind } from '../steps/network/antennas/dropped.ts';
import { outageKind } from '../steps/network/drill/dropped.ts';
import { routesKind } from '../steps/network/routes/dropped.ts';
import { measurementsKind } from '../steps/network/calibrate/dropped.ts';
import { siteListKind } from '../steps/network/sites/dropped.tsx';
import { savedWorkKind } from '../steps/share/dropped.ts';
import type { FileKind } from './kind.ts';

/** Asked in this order. Those that go by a file's name or head come first, and spare it a reading. */
export const FILE_KINDS: FileKind[] = [
  patternKind,
  rasterKind,
  baseMapKind,
  savedWorkKind,
  measurementsKind,
  routesKind,
  outageKind,
  siteListKind,
  ...areaKinds,
  overlayKind,
];
