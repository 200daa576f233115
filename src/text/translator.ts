import type { Message, MessageValue, MessageValues } from './message.ts';

export const LANGUAGES = ['en', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];

export interface Translator {
  (text: string | Message, values?: MessageValues): string;
  language: Language;
  /** With exactly `decimals` decimals or, without, as many as it needs up to three, or four below 1. */
  number(value: number, decimals?: number): string;
  /** As `number`, with a plus sign on gains. */
  signed(value: number, decimals?: number): string;
}

/** A message names the command line's flags in brackets, so that it reads as well without them. */
const FLAGS = / \((--[^)]*|\{option\})\)/g;

/** `phrases` maps English templates to the language's own. */
function createTranslator(
  language: Language,
  phrases: Record<string, string>,
  flags = true,
): Translator {
  const lookup = new Map(Object.entries(phrases));
  // Building a NumberFormat costs far more than using one, and tables format thousands of cells.
  const formats = new Map<string, Intl.NumberFormat>();
  const formatter =
    (signDisplay: 'negative' | 'exceptZero') => (value: number, decimals?: number) => {
      const key = `${signDisplay}${decimals ?? Math.abs(value) < 1}`;
      const format =
        formats.get(key) ??
        new Intl.NumberFormat(language, {
          minimumFractionDigits: decimals ?? 0,
          maximumFractionDigits: decimals ?? (Math.abs(value) < 1 ? 4 : 3),
          signDisplay,
        });
      formats.set(key, format);
      return format.format(value);
    };
  const number = formatter('negative');

  function show(value: MessageValue): string {
    if (typeof value === 'string') return value;
    return typeof value === 'number' ? number(value) : translate(value);
  }

  function translate(text: string | Message, values: MessageValues = {}): string {
    if (typeof text !== 'string') return translate(text.template, text.values);
    const template = lookup.get(text) ?? text;
    return (flags ? template : template.replace(FLAGS, '')).replace(
      /\{(\w+)\}/g,
      (whole, name: string) => (Object.hasOwn(values, name) ? show(values[name]!) : whole),
    );
  }

  return Object.assign(translate, { language, number, signed: formatter('exceptZero') });
}

export const english = createTranslator('en', {});

/** The second signature lets `notes.map(messageText)` pass a type check. */
export const messageText: Translator & ((note: Message) => string) = english;

/** `flags: false` is for readers who have no command line. */
export async function loadTranslator(
  language: Language,
  { flags = true } = {},
): Promise<Translator> {
  if (language === 'en') return flags ? english : createTranslator('en', {}, flags);
  return createTranslator(language, (await import('./de.ts')).german, flags);
}
