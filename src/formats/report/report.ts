import type { Grid } from '../../network/grid.ts';
import { loadTranslator, type Language } from '../../text/translator.ts';
import type { OwnSites } from './contents.ts';

export interface ReportOptions {
  language?: Language;
  /** Shown beside the nominal grid. */
  own?: OwnSites | undefined;
}

/** The plan as a file. The writers are large, so each is loaded when it is first needed. */
export async function report(
  grid: Grid,
  format: 'html' | 'xlsx',
  { language = 'en', own }: ReportOptions = {},
): Promise<Uint8Array> {
  const t = await loadTranslator(language);
  if (format === 'xlsx') return (await import('./workbook.ts')).reportWorkbook(t, grid, own);
  return new TextEncoder().encode(await (await import('./html.ts')).reportHtml(t, grid, own));
}
