// Totals and averages under a list look like places.
import { parseFigure } from '../../containers/table/figures.ts';
import { has, is, wordsOf } from '../../containers/table/headers.ts';
import type { PositionColumns } from './detect.ts';

const LAST_ROWS = 10;
const MAX_ROWS_FOR_SUM = 200;
const MAX_LABEL_LENGTH = 16;

const IS_SUMMARY = is(
  `grand total, sub total, total general, totals, summe, gesamtsumme, zwischensumme, gesamt, insgesamt,
  gesamtergebnis, average, avg, mittelwert, durchschnitt, moyenne, promedio, minimum, maximum,
  count, anzahl, std dev, standard deviation, standardabweichung,
  razem, итого, среднее, 合計, 合计, 总计, 平均`,
);
// These are also names, so the figures must agree: Total runs filling stations, and Media is a town.
const MAY_BE_MEAN = has(
  '*total*, average, avg, mean, median, media, mittel*, durchschnitt*, moyenne, promedio, gemiddeld*, srednia',
);
const MAY_BE_EXTREME = is('min, max, minim*, maxim*');
// Far cheaper than taking a cell apart into words.
const MAY_BE_SUBTOTAL = /total|summe|average|mittelwert/i;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]) => sum(values) / values.length;
const least = (values: number[]) => values.reduce((a, b) => Math.min(a, b), Infinity);
const greatest = (values: number[]) => values.reduce((a, b) => Math.max(a, b), -Infinity);

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1]! + sorted[values.length >> 1]!) / 2;
}

const decimalsOf = (cell = '') => /[.,](\d+)$/.exec(cell)?.[1]!.length ?? 0;

/** The indices of the rows that sum up others. */
export function summaryRows(rows: string[][], { x, y }: PositionColumns): Set<number> {
  const found = new Set<number>();
  if (x === y) return found;

  function isStatistic(row: number, statistic: (values: number[]) => number): boolean {
    const above = rows.filter((_, other) => other < row && !found.has(other));
    return [x, y].every((column) => {
      const values = above.map((cells) => parseFigure(cells[column] ?? '')).filter(Number.isFinite);
      // The rows of one site's sectors all have the mean position.
      const differ = values.some((value) => value !== values[0]);
      const cell = rows[row]![column] ?? '';
      // The figure may have been worked out before its cells were rounded.
      const roundings = statistic === sum ? values.length + 1 : 2;
      const tolerance = 0.5 * roundings * 10 ** -Math.min(9, decimalsOf(cell));
      return differ && Math.abs(parseFigure(cell) - statistic(values)) <= tolerance;
    });
  }

  rows.forEach((row, index) => {
    const label = row.find((cell) => cell && !/^[-\d]/.test(cell)) ?? '';
    if (index < rows.length - LAST_ROWS) {
      const isShort = label.length <= MAX_LABEL_LENGTH;
      if (isShort && MAY_BE_SUBTOTAL.test(label) && IS_SUMMARY(wordsOf(label))) found.add(index);
      return;
    }
    const words = wordsOf(label);
    // With a few decimals, a sum shows under any label. A long list's is not on the globe anyway.
    const mayBeSum = rows.length < MAX_ROWS_FOR_SUM && decimalsOf(row[x]) + decimalsOf(row[y]) >= 6;
    const statistics = [
      ...(mayBeSum ? [sum] : []),
      ...(MAY_BE_MEAN(words) || found.has(index - 1) ? [sum, mean, median] : []),
      ...(MAY_BE_EXTREME(words) ? [least, greatest] : []),
    ];
    if (IS_SUMMARY(words) || statistics.some((each) => isStatistic(index, each))) found.add(index);
  });
  return found;
}
