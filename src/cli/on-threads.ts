// The library's questions about reach, asked on several threads. Each gives what its namesake gives.
import { report, type ReportOptions } from '../formats/report/report.ts';
import { floatGeoTiff } from '../formats/write/float-tiff.ts';
import { marginRasterWork, type MapOptions } from '../formats/write/geotiff.ts';
import { signalRasterWork, type SignalMapOptions } from '../formats/write/signal-tiff.ts';
import { drill, type DrillOptions } from '../network/drill/drill.ts';
import type { Grid } from '../network/grid/grid.ts';
import type { Network } from '../network/network.ts';
import { coverageWork } from '../network/reach/coverage.ts';
import { failuresWork } from '../network/reach/critical.ts';
import { gapsWork, type GapOptions } from '../network/reach/gaps.ts';
import { routesWork, type RouteOptions } from '../network/routes/route-reach.ts';
import type { Route } from '../network/routes/route.ts';
import type { SignalOptions } from '../network/signal/options.ts';
import { signalWork } from '../network/signal/signal.ts';
import type { TuneOptions } from '../network/signal/tune/options.ts';
import { tuneWork } from '../network/signal/tune/tune.ts';
import { Crew, type RunOptions } from '../network/work/crew.ts';
import type { Runner } from '../network/work/work.ts';
import { pathThreads } from './path-threads.ts';

/** `count` is by default one per core. Idle threads do not keep a program alive; `close` frees their memory. */
export function onThreads({ count, ...runOptions }: RunOptions & { count?: number } = {}) {
  const crew = new Crew(pathThreads(count));
  const run: Runner = (work) => crew.run(work, runOptions);
  return {
    coverage: (network: Network, options: { sitesInReach?: number } = {}) =>
      run(coverageWork(network, options.sitesInReach)),
    findGaps: (network: Network, options?: GapOptions) => run(gapsWork(network, options)),
    rankFailures: (network: Network) => run(failuresWork(network)),
    routeReach: (network: Network, routes: Route[], options?: RouteOptions) =>
      run(routesWork(network, routes, options)),
    drill: (network: Network, options: DrillOptions) =>
      drill(network, { ...options, signal: runOptions.signal, run }),
    marginGeoTiff: async (network: Network, options?: MapOptions) =>
      floatGeoTiff(await run(marginRasterWork(network, options))),
    signal: (network: Network, options?: SignalOptions) => run(signalWork(network, options)),
    signalGeoTiff: async (network: Network, options?: SignalMapOptions) =>
      floatGeoTiff((await run(signalRasterWork(network, options))).raster),
    tuneAntennas: (network: Network, options?: TuneOptions) => run(tuneWork(network, options)),
    report: (grid: Grid, format: 'html' | 'xlsx', options?: ReportOptions) =>
      report(grid, format, { ...options, run }),
    close: () => crew.close(),
  };
}
