import { msg } from './message.ts';
import { InputError } from './problems.ts';
import type { Language } from './translator.ts';

const PLAIN = /^[+-]?(\d+([.,]\d+)?|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED: Record<Language, { pattern: RegExp; separator: string }> = {
  en: { pattern: /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, separator: ',' },
  de: { pattern: /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/, separator: '.' },
};

export interface NumberContext {
  /** Named in the error. */
  field: string;
  language?: Language;
  /** The field counts things or is large, so that "4,700" cannot mean 4.7. */
  thousands?: boolean;
}

/** Reads 7,5 as well as 7.5. Returns NaN for text that is no number, and throws if it could be two. */
export function parseNumber(text: string, context: NumberContext): number {
  const { field, language = 'en', thousands = false } = context;
  const bare = text
    .trim()
    .replace(/[−–]/, '-')
    .replace(/(?<=\d)[\s'](?=\d{3}\b)/g, '');
  const decimal = PLAIN.test(bare) ? Number(bare.replace(',', '.')) : NaN;
  const { pattern, separator } = GROUPED[language];
  if (!pattern.test(bare)) return decimal;

  const grouped = Number(bare.replaceAll(separator, '').replace(',', '.'));
  if (thousands || Number.isNaN(decimal)) return grouped;
  const fraction = language === 'de' ? String(decimal).replace('.', ',') : String(decimal);
  throw new InputError(
    'bad-value',
    msg('{field}: "{text}" could be {decimal} or {grouped}. Write it as one of these.', {
      field,
      text,
      decimal: fraction,
      grouped: String(grouped),
    }),
    { field, value: text },
  );
}
