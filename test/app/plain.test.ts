import { expect, test } from 'vitest';
import { plain } from '../../src/app/controls/plain.ts';
import { msg } from '../../src/text/message.ts';
import { english } from '../../src/text/translator.ts';

test('names a field by its label, and leaves out flags', () => {
  expect(plain(english, msg('Lower maxRangeKm (--set).'))).toBe('Lower “Longest path”.');
});

test('keeps a key that comes from the user’s file', () => {
  expect(plain(english, msg('{eirpDbm} is missing.', { eirpDbm: 'eirpDbm' }))).toBe(
    'eirpDbm is missing.',
  );
});
