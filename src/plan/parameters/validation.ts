import * as z from 'zod/mini';
import { msg, type Message } from '../../text/message.ts';
import { parseNumber } from '../../text/parse-number.ts';
import { badValue } from '../../text/problems.ts';
import type { Language } from '../../text/translator.ts';
import { isChoice, type Parameter, type ParameterValue } from './definition.ts';

export { badValue };

export function valueSchema(parameter: Parameter): z.ZodMiniType<ParameterValue> {
  if (isChoice(parameter)) return z.enum(Object.keys(parameter.choices));
  const number = (parameter.integer ? z.int() : z.number()).check(
    z.gte(parameter.min),
    z.lte(parameter.max),
  );
  return parameter.default === null ? z.nullable(number) : number;
}

export function allowedValues(parameter: Parameter): Message {
  if (isChoice(parameter))
    return msg('one of {choices}', { choices: Object.keys(parameter.choices).join(', ') });
  const { min, max } = parameter;
  const unit = parameter.unit && !parameter.unit.includes('¤') ? ` ${parameter.unit}` : '';
  return parameter.integer
    ? msg('a whole number from {min} to {max}{unit}', { min, max, unit })
    : msg('a number from {min} to {max}{unit}', { min, max, unit });
}

/** Returns the value if the parameter allows it. Text is read as a person would type it. */
export function readValue(
  parameter: Parameter,
  field: string,
  input: unknown,
  language: Language = 'en',
): ParameterValue {
  const value = typeof input === 'string' ? fromText(parameter, field, input, language) : input;
  const result = valueSchema(parameter).safeParse(value);
  if (result.success) return result.data;
  throw badValue(field, Number.isFinite(value) ? value : input, allowedValues(parameter));
}

function fromText(parameter: Parameter, field: string, text: string, language: Language): unknown {
  const word = text.trim().toLowerCase();
  if (isChoice(parameter))
    return Object.keys(parameter.choices).find((choice) => choice.toLowerCase() === word);
  if (parameter.default === null && ['', 'auto', 'null'].includes(word)) return null;
  return parseNumber(text, {
    field,
    language,
    thousands: parameter.integer || parameter.usual[1] >= 1000,
  });
}
