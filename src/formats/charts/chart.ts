import type { PlotOptions } from '@observablehq/plot';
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

/** Labels for a logarithmic axis: the ticks that start with one of `leadingDigits`. */
export function logAxis(t: Translator, label: string, leadingDigits: string) {
  const tickFormat = (value: number) =>
    leadingDigits.includes(value.toExponential()[0]!) ? t.number(value) : '';
  return { ...axis(t, label), type: 'log' as const, tickFormat };
}
