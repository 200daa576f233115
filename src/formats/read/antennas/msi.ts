// MSI (Planet) pattern files: lines of `KEY value`, then a horizontal and a vertical table.
import {
  DIPOLE_DBI,
  GAIN_RANGE_DBI,
  type TabulatedPattern,
} from '../../../radio/antennas/pattern.ts';
import { msg, type Message } from '../../../text/message.ts';
import { plainFigure } from '../containers/table/figures.ts';
import { decodeText } from '../containers/text.ts';
import { assertWithin, badFile } from '../limits.ts';
import { faultAt, isNegated, lossesOf, type Cut } from './cut.ts';

// Further below the peak than this, a cut has missed the beam.
const OFF_PEAK_DB = 1;
// No antenna has more gain than this with cuts that are flat.
const FLAT_GAIN_DBI = 5;
const ASTRAY_DB = 10;

const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const KEY_AND_VALUE = /^(\p{L}[\p{L}_]*)[\s:=;,]*(.*)$/u;
const COMMENT = /^(#|\/\/|!|\*|%)/;
const TABLE_KEYS = ['HORIZONTAL', 'VERTICAL'];

interface Field {
  line: number;
  value: string;
}

export interface PatternFile {
  pattern: TabulatedPattern;
  notes: Message[];
}

function numberOf(text: string): number {
  const plain = plainFigure(text);
  return NUMBER.test(plain) ? Number(plain.replace(',', '.')) : NaN;
}

/** Without the quotes and the empty cells that a spreadsheet leaves, and DOS's end mark. */
function linesOf(text: string): string[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((line) =>
      line
        .slice(0, 500)
        .replace(/["\p{Cf}]/gu, '')
        .replace(/\p{Cc}/gu, ' '),
    )
    .map((line) => line.replace(/[\s;,]+$/, '').trim());
}

/** A comma is a decimal one, unless the table's first row has nothing else between its numbers. */
const separatorOf = (row: string) => (/[\s;|]/.test(row) ? /,?[\s;|]+/ : /,/);

function countOf(key: string, { line, value }: Field): number | undefined {
  if (value === '') return undefined;
  if (Number.isInteger(numberOf(value)) && numberOf(value) > 0) return numberOf(value);
  throw faultAt(
    line,
    msg('has "{text}" after {key}, where the number of rows belongs', {
      key,
      text: value.slice(0, 40),
    }),
  );
}

function split(lines: string[]) {
  const fields = new Map<string, Field>();
  const cuts = new Map<string, Cut>();
  let [cut, separator]: [Cut | undefined, RegExp] = [undefined, /,/];
  for (const [index, text] of lines.entries()) {
    if (text === '' || COMMENT.test(text)) continue;
    const line = index + 1;
    const [, word = '', value = ''] = KEY_AND_VALUE.exec(text) ?? [];
    const key = word.toUpperCase();
    // A header such as "Horizontal beamwidth 65" starts no table.
    const startsTable = TABLE_KEYS.includes(key) && !/^\p{L}+[\s:=]/u.test(value);
    if ((startsTable && cuts.has(key)) || (key === 'GAIN' && fields.has(key)))
      throw faultAt(line, msg('repeats {key}; a file holds one pattern', { key }));
    const awaitsRows = cut && cut.rows.length < (cut.promised ?? 0);
    if (startsTable) {
      cut = { key, line, promised: countOf(key, { line, value }), rows: [] };
      cuts.set(key, cut);
    } else if (key && !awaitsRows) {
      if (!fields.has(key)) fields.set(key, { line, value });
    } else if (cut) {
      if (cut.rows.length === 0) separator = separatorOf(text);
      const numbers = text.split(separator).map(numberOf);
      if (numbers.length !== 2 || !numbers.every(Number.isFinite))
        throw faultAt(
          line,
          msg('has "{text}", where an angle and an attenuation belong', {
            text: text.slice(0, 40),
          }),
        );
      cut.rows.push({ line, angleDeg: numbers[0]!, lossDb: numbers[1]! });
    }
  }
  return { fields, cuts };
}

/** In dBd unless it says dBi. */
function gainOf({ line, value }: Field, unitLine = ''): { gainDbi: number; hasUnit: boolean } {
  const unit = /dB\s?([id])?/i.exec(`${value} ${unitLine}`);
  const figure = numberOf(value.replace(/[([]?dB\s?(ic?|d)?[)\]]?/i, '').replace(/^[\s:=;,]+/, ''));
  const isIsotropic = unit?.[1]?.toLowerCase() === 'i';
  const gainDbi = Math.round(1e6 * (figure + (isIsotropic ? 0 : DIPOLE_DBI))) / 1e6;
  if (gainDbi >= GAIN_RANGE_DBI.min && gainDbi <= GAIN_RANGE_DBI.max)
    return { gainDbi, hasUnit: unit?.[1] !== undefined };
  throw faultAt(
    line,
    msg('has "{text}", which is not a gain from {min} to {max} dBi', {
      text: value.slice(0, 40),
      ...GAIN_RANGE_DBI,
    }),
  );
}

/** Of a band, its middle. Nothing is computed from it, so an unreadable one is no fault. */
function frequencyMhzOf(value = ''): number | undefined {
  const ends = (value.match(/\d+([.,]\d+)?/g) ?? []).slice(0, 2).map(numberOf);
  const middle = (ends[0]! + ends.at(-1)!) / 2;
  return middle > 0 ? middle * (/ghz/i.test(value) ? 1000 : 1) : undefined;
}

/** Whether a file that starts like this is meant as a pattern, whatever its extension. */
export function looksLikePattern(name: string, head: string): boolean {
  const table = /^["\s]*(HORIZONTAL|VERTICAL)[ \t:=;,"]+\d+[ \t;,"]*$/im;
  return /\.(msi|pln)$/i.test(name) || table.test(head);
}

/** The name that a file gives itself, even if its tables are broken. */
export function nameInside(text: string): string | undefined {
  return /^[ \t"]*NAME[ \t:=;,"]+(.*?)[ \t;,"]*$/im.exec(text)?.[1]?.slice(0, 200) || undefined;
}

/** Whether a cut is weak all within 30° of its first row, as when its angles count from elsewhere. */
function pointsAstray(lossesDb: number[]): boolean {
  const share = (at: number) => at / lossesDb.length;
  return lossesDb.every((lossDb, at) => Math.abs(share(at) - 0.5) < 5 / 12 || lossDb > ASTRAY_DB);
}

/** `name` stands in where the file has none. */
export function readPattern(bytes: Uint8Array, name = ''): PatternFile {
  assertWithin('patternMb', bytes.length / 1e6);
  const { text } = decodeText(bytes);
  const lines = linesOf(text);
  const { fields, cuts } = split(lines);
  if (cuts.size === 0 && !fields.has('GAIN'))
    throw badFile(
      msg('This is not an MSI or Planet pattern: it has no GAIN, HORIZONTAL or VERTICAL line.'),
    );
  const [horizontalDb, verticalDb] = TABLE_KEYS.map((key) => {
    if (cuts.has(key)) return lossesOf(cuts.get(key)!);
    const line = lines.findLastIndex(Boolean) + 1;
    throw faultAt(line, msg('ends the file, which has no table {key}', { key }));
  }) as [number[], number[]];
  const [first] = cuts.values();
  if (!fields.has('GAIN'))
    throw faultAt(first!.line, msg('starts the tables, and no line gives the GAIN'));
  const { gainDbi, hasUnit } = gainOf(
    fields.get('GAIN')!,
    (fields.get('GAIN_UNIT') ?? fields.get('UNIT'))?.value,
  );
  const frequencyMhz = frequencyMhzOf(fields.get('FREQUENCY')?.value);

  const values = [...horizontalDb, ...verticalDb];
  if (gainDbi > FLAT_GAIN_DBI && values.every((value) => value <= 1) && values.includes(1))
    throw faultAt(
      first!.line,
      msg(
        'starts tables that run from 0 to 1, as relative field strength does. Convert them to attenuation in dB',
      ),
    );

  const leastDb = (lossesDb: number[]) => lossesDb.reduce((a, b) => Math.min(a, b));
  const offPeakDb = leastDb(horizontalDb) + leastDb(verticalDb);
  const notes = [
    !hasUnit && msg('The gain names no unit and was read as dBd: {gainDbi} dBi.', { gainDbi }),
    [...cuts.values()].some(isNegated) &&
      msg('The tables are negative, and were read as gain relative to the peak.'),
    [horizontalDb, verticalDb].some(pointsAstray) &&
      msg(
        'The beam points far from 0°. Horizontal angles must count from boresight, and vertical ones from the horizon.',
      ),
    offPeakDb > OFF_PEAK_DB &&
      msg('The cuts miss the peak: combined, they stay {loss} dB below the stated gain.', {
        loss: Math.round(10 * offPeakDb) / 10,
      }),
  ].filter((note) => note !== false);
  return {
    pattern: {
      kind: 'tabulated',
      name: nameInside(text) ?? name,
      gainDbi,
      ...(frequencyMhz && { frequencyMhz }),
      horizontalDb,
      verticalDb,
    },
    notes,
  };
}
