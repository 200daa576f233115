import type { Drill } from '../../network/drill/drill.ts';
import type { Network } from '../../network/network.ts';
import { finish } from '../../network/work/work.ts';
import { loadTranslator } from '../../text/translator.ts';
import type { ReportOptions } from '../report/report.ts';
import { briefMapWork } from './map.ts';

/** A drill on one printable page of HTML. */
export async function drillBrief(
  network: Network,
  drill: Drill,
  {
    language = 'en',
    run = async (work) => finish(work),
  }: Pick<ReportOptions, 'language' | 'run'> = {},
): Promise<Uint8Array> {
  const t = await loadTranslator(language, { flags: false });
  const map = await run(briefMapWork(t, network, drill));
  const { briefHtml } = await import('./html.ts');
  return new TextEncoder().encode(await briefHtml(t, network, drill, map));
}
