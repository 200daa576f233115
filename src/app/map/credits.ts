import type { Translator } from '../../text/translator.ts';
import type { AreaSummary } from '../engine/jobs/area.ts';
import { useBackdrop } from '../state/backdrop.ts';

/** Whose data the map shows. An own area has only the world's countries under it. */
export function mapCredits(
  t: Translator,
  summary: AreaSummary | undefined,
  { baseMap } = useBackdrop.getState(),
): string[] {
  const credits = summary?.credits.length ? summary.credits : ['Natural Earth'];
  return [...credits.map((credit) => t(credit)), ...(baseMap?.credit ? [baseMap.credit] : [])];
}
