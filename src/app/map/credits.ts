import type { Translator } from '../../text/translator.ts';
import type { AreaSummary } from '../engine/jobs/area.ts';
import { useBackdrop } from '../state/backdrop.ts';
import { getState } from '../state/store.ts';
import { terrainOf } from '../state/terrain.ts';

/** Whose data the map shows. An own area has only the world's countries under it. */
export function mapCredits(
  t: Translator,
  summary: AreaSummary | undefined,
  { baseMap } = useBackdrop.getState(),
  terrain = terrainOf(getState().work),
): string[] {
  const credits = summary?.credits.length ? summary.credits : ['Natural Earth'];
  const sources = terrain ? [...terrain.ground.sources, ...terrain.ground.coverSources] : [];
  const all = new Set([...credits, ...sources.flatMap(({ credit }) => credit ?? [])]);
  return [...[...all].map((credit) => t(credit)), ...(baseMap?.credit ? [baseMap.credit] : [])];
}
