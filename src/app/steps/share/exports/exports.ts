import type { Export } from './export.ts';
import { gridExport } from './grid.ts';
import { pictureExport } from './picture.ts';
import { reachExport } from './reach.ts';
import { regionsExport } from './regions.ts';
import { routesExport } from './routes.ts';
import { ratesExport, signalExport } from './signal.ts';
import { sitesExport } from './sites.ts';

/** In the order shown. */
export const EXPORTS: Export[] = [
  gridExport,
  sitesExport,
  regionsExport,
  reachExport,
  routesExport,
  signalExport,
  ratesExport,
  pictureExport,
];
