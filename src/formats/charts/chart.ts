import { axisX, axisY, gridX, gridY, type PlotOptions } from '@observablehq/plot';
import type { Translator } from '../../text/translator.ts';

/** Options for Observable Plot, drawn by the app and the report alike. */
export type Chart = PlotOptions;

export const BASE: Chart = {
  width: 480,
  height: 260,
  marginLeft: 56,
  marginBottom: 40,
  marginTop: 28,
  style: { fontSize: '11px', fontFamily: 'inherit' },
};

/** An axis in the language's number format. */
export function axis(t: Translator, label: string) {
  return { label, labelArrow: false, tickFormat: (value: number) => t.number(value) };
}

const MAX_LOG_TICKS = 12;

/** A logarithmic scale over `values`, and its axis as marks, since Plot's own leaves labels out. */
export function logAxis(t: Translator, side: 'x' | 'y', label: string, values: number[]) {
  const [min, max] = [Math.min(...values), Math.max(...values)];
  const digits = 3 * Math.log10(max / min) > MAX_LOG_TICKS ? [1] : [1, 2, 5];
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(min)); 10 ** power <= max; power++) {
    ticks.push(
      ...digits.map((digit) => digit * 10 ** power).filter((tick) => tick >= min && tick <= max),
    );
  }
  const options = { label, labelArrow: false, text: (tick: number) => t.number(tick) };
  return {
    scale: { type: 'log' as const },
    marks:
      side === 'x' ? [gridX(ticks), axisX(ticks, options)] : [gridY(ticks), axisY(ticks, options)],
  };
}
