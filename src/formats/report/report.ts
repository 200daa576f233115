import type { Grid } from '../../network/grid/grid.ts';
import { onGround, withAntennas } from '../../network/network.ts';
import type { Route } from '../../network/routes/route.ts';
import { finish, type Runner } from '../../network/work/work.ts';
import { loadTranslator, type Language } from '../../text/translator.ts';
import type { OwnSites } from './contents.ts';

export interface ReportOptions {
  language?: Language;
  /** Shown beside the nominal grid. */
  own?: OwnSites | undefined;
  /** Whether it has the section on signal; by default only with an antenna chosen. */
  signal?: boolean | undefined;
  /** Judged on the sites of `own`, or else on the grid. */
  routes?: Route[] | undefined;
  /** Spreads the paths over threads: a `Crew`'s `run`. */
  run?: Runner;
}

/** The plan as a file. The writers are large, so each is loaded when it is first needed. */
export async function report(
  nominal: Grid,
  format: 'html' | 'xlsx',
  {
    language = 'en',
    own: given,
    signal,
    routes,
    run = async (work) => finish(work),
  }: ReportOptions = {},
): Promise<Uint8Array> {
  // One report has one ground, and one choice of antennas.
  const ground = nominal.ground ?? given?.network.ground;
  const antennas = nominal.antennas ?? given?.network.antennas;
  const grid = withAntennas(onGround(nominal, ground), antennas);
  const own = given && {
    ...given,
    network: withAntennas(onGround(given.network, ground), antennas),
  };
  const reach = await run(
    (await import('./contents.ts')).reportReachWork(grid, own, signal, routes),
  );
  const t = await loadTranslator(language, { flags: false });
  if (format === 'xlsx') return (await import('./workbook.ts')).reportWorkbook(t, grid, own, reach);
  const [{ reportHtml }, { mapGapsWork }] = await Promise.all([
    import('./html.ts'),
    import('./map-gaps.ts'),
  ]);
  const gaps = {
    grid: await run(mapGapsWork(grid)),
    own: own && (await run(mapGapsWork(own.network))),
  };
  return new TextEncoder().encode(await reportHtml(t, grid, own, reach, gaps));
}
