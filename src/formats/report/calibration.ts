// A calibration's charts as a file: alone, or on a page with its tables.
import { plot } from '@observablehq/plot';
import type { Calibration } from '../../network/calibration/result.ts';
import { calibrationNote } from '../../plan/calibration.ts';
import type { Translator } from '../../text/translator.ts';
import { agreementChart, calibrationKey, errorChart } from '../charts/calibration.ts';
import {
  accountTables,
  breakdownTables,
  errorsTable,
  modelsTable,
  planChangeTable,
  sigmaNote,
  tunedValuesTable,
} from '../tables/calibration.ts';
import type { Table } from '../tables/table.ts';
import { markup, Markup } from '../write/markup.ts';
import { listHtml, tableHtml } from './html.ts';
import { REPORT_STYLE } from './style.ts';

const [WIDTH, HEIGHT, KEY_HEIGHT] = [480, 360, 30];

async function chartsOf(t: Translator, { residuals }: Calibration): Promise<Markup> {
  const { parseHTML } = await import('linkedom/worker');
  const { document } = parseHTML('<!doctype html><html></html>');
  const charts = [agreementChart, errorChart].map((chart, index) => {
    const svg = plot({ ...chart(t, residuals), width: WIDTH, height: HEIGHT, document }).outerHTML;
    return markup`<g transform="translate(${index * WIDTH})">${new Markup(svg)}</g>`;
  });
  const key = calibrationKey(t, residuals).map(
    ([colour, label], index) =>
      markup`<g transform="translate(${60 + 90 * index} ${HEIGHT + 12})"><circle r="4" fill="${colour}"/><text x="9" y="4">${label}</text></g>`,
  );
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * WIDTH} ${HEIGHT + KEY_HEIGHT}" font-family="system-ui, sans-serif" font-size="12" role="img"><title>${t('Measured against predicted')}</title><rect width="100%" height="100%" fill="white"/>${charts}${key}</svg>`;
}

export async function calibrationSvg(t: Translator, result: Calibration): Promise<string> {
  return `${(await chartsOf(t, result)).text}\n`;
}

export async function calibrationHtml(t: Translator, result: Calibration): Promise<string> {
  const tables = (list: Table[]) => list.map((table) => tableHtml(t, table));
  const remarks = [...result.warnings.map(({ detail }) => detail), ...result.notes];
  return markup`<!doctype html>
<html lang="${t.language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${t('Calibration')} · Hexplan</title><style>${new Markup(REPORT_STYLE)}</style></head><body><main>
<h1>${t('Calibration')}</h1><p class="lead">${t(calibrationNote(result.scenario)!)} ${sigmaNote(t, result)}</p>
<figure>${await chartsOf(t, result)}</figure>
${tables([errorsTable(t, result), modelsTable(t, result), ...breakdownTables(t, result)])}
${tables([tunedValuesTable(t, result), planChangeTable(t, result), ...accountTables(t, result)])}
${listHtml(
  t('Limits'),
  remarks.map((remark) => t(remark)),
)}
</main></body></html>
`.text;
}
