import { expect, test } from 'vitest';
import { german, germanParts } from '../../src/text/de.ts';
import { msg } from '../../src/text/message.ts';
import { parseNumber } from '../../src/text/parse-number.ts';
import { loadTranslator } from '../../src/text/translator.ts';
import { usedPhrases } from '../support/phrases.ts';

test('German has every phrase once and no other, with the same placeholders', () => {
  expect(germanParts.flatMap(Object.keys).toSorted()).toEqual(usedPhrases().toSorted());
  const placeholders = (text) => String(text.match(/\{\w+\}/g)?.toSorted());
  expect(
    Object.keys(german).filter((phrase) => placeholders(phrase) !== placeholders(german[phrase])),
  ).toEqual([]);
});

test('numbers follow the language, and the user’s text is left alone', async () => {
  const t = await loadTranslator('de');
  expect(t('{name} (edited)', { name: msg('German') })).toBe('Deutscher Ansatz (geändert)');
  expect(t('{name} (edited)', { name: 'German {name}' })).toBe('German {name} (geändert)');
  expect([t.number(13_444.5, 2), t.signed(2), t.number(-0.001, 1)]).toEqual([
    '13.444,50',
    '+2',
    '0,0',
  ]);
});

test.each([
  ['7,5', {}, 7.5],
  ['7.5', { language: 'de' }, 7.5],
  [' −7 ', {}, -7],
  ['2,903', { language: 'de' }, 2.903],
  ['0,125', {}, 0.125],
  ['4,700', { thousands: true }, 4700],
  ['4.700', { language: 'de', thousands: true }, 4700],
  ['102 000', {}, 102_000],
  ['1,234.5', {}, 1234.5],
  ['', {}, NaN],
  ['7,', {}, NaN],
  ['0x10', {}, NaN],
  ['1,2,3', {}, NaN],
])('%j with %j is %d', (text, context, expected) => {
  expect(parseNumber(text, { field: 'x', ...context })).toBe(expected);
});

test('a number that could be two is refused', () => {
  expect(() => parseNumber('2,903', { field: 'x' })).toThrow('could be 2.903 or 2903');
});
