// What a file may be written in, as the options of a menu.
import type { ANGLE_UNITS } from '../../formats/read/positions/notations/angle-units.ts';
import type { Translator } from '../../text/translator.ts';
import type { Options } from './Choice.tsx';

function named(valuePrefix = '', labelPrefix = '') {
  return (name: string | number): [string, string] => [valuePrefix + name, labelPrefix + name];
}

export const CODE_PAGES: Options<string> = [
  ['utf-8', 'UTF-8'],
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 874].map(named('windows-', 'Windows-')),
  ...[437, 850, 852, 857, 865, 866].map(named('ibm', 'DOS ')),
  ...['ISO-8859-2', 'ISO-8859-5', 'ISO-8859-15', 'KOI8-R', 'Macintosh'].map(named()),
  ...['Shift_JIS', 'EUC-JP', 'GBK', 'Big5', 'EUC-KR'].map(named()),
];

export const angleUnits = (t: Translator): Options<keyof typeof ANGLE_UNITS> => [
  ['dd.mmss', 'DD.MMSS'],
  ['ddmmss', 'DDMMSS'],
  ['ddmm', 'DDMM.MM'],
  ['e5', '10⁻⁵ °'],
  ['e6', '10⁻⁶ °'],
  ['e7', '10⁻⁷ °'],
  ['seconds', t('Arc seconds')],
  ['milliseconds', t('Milliarcseconds')],
  ['radians', 'rad'],
  ['semicircles', '180° / 2³¹'],
];
