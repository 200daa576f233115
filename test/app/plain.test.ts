import { expect, test } from 'vitest';
import { plain, unbroken } from '../../src/app/controls/plain.ts';
import { msg } from '../../src/text/message.ts';
import { english, LANGUAGES, loadTranslator } from '../../src/text/translator.ts';
import { usedPhrases } from '../support/phrases.ts';

test('names a field by its label', () => {
  expect(plain(english, msg('Lower maxRangeKm.'))).toBe('Lower “Longest path”.');
});

test('keeps a key that comes from the user’s file', () => {
  expect(plain(english, msg('{eirpDbm} is missing.', { eirpDbm: 'eirpDbm' }))).toBe(
    'eirpDbm is missing.',
  );
});

test.each(LANGUAGES)('no phrase names a flag, and the user’s text stays: %s', async (language) => {
  const t = await loadTranslator(language, { flags: false });
  const texts = usedPhrases().map((phrase) => t(phrase, { option: '--crs' }));
  expect(texts.filter((text) => /--[a-z]/.test(text))).toEqual([]);
  expect(t('{name}', { name: msg('{own} (--set)', { own: 'a (--b)' }) })).toBe('a (--b)');
});

test('a figure stays with its unit', () => {
  expect(unbroken('3 masts at 437 m. 100 % of 2 km²').replaceAll('\u00a0', '~')).toBe(
    '3 masts at 437~m. 100~% of 2~km²',
  );
});
