// Angles as people write them. Each notation is first rewritten to "degrees minutes seconds letter".
import { PLAIN_NUMBER, plainFigure } from '../../containers/table/figures.ts';

export interface Coordinate {
  value: number;
  /** Known where a compass letter says so. */
  axis?: 'x' | 'y';
  /** Written with an O, which is east in German and west in Spanish and French. */
  unclearO?: true;
}

const MAX_LENGTH = 60;

const COMPASS_WORDS: [RegExp, letter: string][] = [
  [/\b(NORTH|NORD|NORTE|NOORD)\b|北緯|北纬|С\.? ?Ш\.?/, 'N'],
  [/\b(SOUTH|SÜD|SUED|SUD|SUR|SUL|ZUID)\b|南緯|南纬|Ю\.? ?Ш\.?/, 'S'],
  [/\b(EAST|OST|ESTE?|LESTE|OOST)\b|東経|東經|东经|В\.? ?Д\.?/, 'E'],
  [/\b(WEST|OESTE|OUEST|OVEST)\b|西経|西經|西经|З\.? ?Д\.?/, 'W'],
];

const NOTATIONS: [RegExp, rewritten: string][] = [
  // 48d 8m 14s, where the s is seconds and not south
  [/(\d)\s*(?:DEG|D)\s*([\d.]+)\s*(?:MIN|M)(?:\s*([\d.]+)\s*(?:SEC|S))?/, '$1 $2 $3 '],
  // 48.14 deg
  [/\s*(DEG(REES?)?|GRAD(OS)?)\b/, ' '],
  // 48°08'24".5, as surveyors write it
  [/(\d)["″](\.\d+)/, '$1$2'],
  // 005E2442
  [/^(\d{1,3})([NSEWO])(\d\d)(\d\d(?:\.\d+)?)$/, '$1 $3 $4 $2'],
  // 48-08-24N
  [/(\d)-(?=\d)/g, '$1 '],
  // 48.08.24, but not 48.137.154
  [/(\d)\.(\d\d)\.(\d)/, '$1 $2 $3'],
  // 4808.400N, as GPS receivers send it
  [/^(\d{2,3})(\d\d\.\d+) ?([NSEW])$/, '$1 $2 $3'],
  // 480814N and E0113431, as in aviation
  [/^(\d{2,3})(\d\d)(\d\d(?:\.\d+)?) ?([NSEWO])$/, '$1 $2 $3 $4'],
  [/^([NSEWO]) ?(\d{2,3})(\d\d)(\d\d(?:\.\d+)?)$/, '$2 $3 $4 $1'],
];

const LETTER = /[NSEWO]/g;
// A degree sign that went through the wrong code page is a ? or U+FFFD.
const BETWEEN_PARTS = /[\s°º˚'‘’′´`"“”″:度分秒?\uFFFD]+/;

/** Adds up degrees, minutes and seconds, of which only the last may have decimals. */
function sumOfParts(parts: string[]): number | undefined {
  const isWellFormed = (part: string, index: number) =>
    (index === parts.length - 1 ? /^\d+(\.\d+)?$/ : /^\d+(\.0+)?$/).test(part) &&
    (index === 0 || Number(part) <= 60);
  if (parts.length === 0 || parts.length > 3 || !parts.every(isWellFormed)) return undefined;
  return parts.reduce((total, part, index) => total + Number(part) / 60 ** index, 0);
}

/** Decimal degrees or degrees, minutes and seconds; undefined if it is neither. */
export function parseDegrees(cell: string): Coordinate | undefined {
  if (PLAIN_NUMBER.test(cell)) return { value: Number(cell) };
  if (cell.length > MAX_LENGTH) return undefined;
  let text = plainFigure(cell).toUpperCase().replaceAll(',', '.');
  if (PLAIN_NUMBER.test(text)) return { value: Number(text) };
  if (text.startsWith('?') || text.startsWith('\uFFFD')) return undefined;
  for (const [pattern, replacement] of [...COMPASS_WORDS, ...NOTATIONS])
    text = text.replace(pattern, replacement).trim();

  const [letter, secondLetter] = text.match(LETTER) ?? [];
  const signed = text.replace(LETTER, ' ').trim();
  const hasMinus = signed.startsWith('-');
  const size = sumOfParts(signed.replace(/^[+-]/, '').split(BETWEEN_PARTS).filter(Boolean));
  const contradicts = hasMinus && (letter === 'N' || letter === 'E');
  if (size === undefined || secondLetter || contradicts) return undefined;

  const value = hasMinus || letter === 'S' || letter === 'W' ? -size : size;
  if (!letter) return { value };
  if (letter === 'O' && !hasMinus) return { value, axis: 'x', unclearO: true };
  return { value, axis: letter === 'N' || letter === 'S' ? 'y' : 'x' };
}
