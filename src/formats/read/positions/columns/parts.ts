// An angle spread over several columns: degrees, minutes, seconds and a compass letter.
import { cellsIn } from '../../containers/table/columns.ts';
import { parseFigure } from '../../containers/table/figures.ts';
import { wordsOf, type HeaderTest } from '../../containers/table/headers.ts';
import { IS_BARE_PART, IS_HEMISPHERE, IS_MINUTES, IS_SECONDS, NAMES_AXIS } from './words.ts';

const LETTERS_BY_AXIS = [
  /^([EWO]|east|west|ost|o?este|ouest|est)$/i,
  /^([NS]|north|south|nord|norte|s[uü][dr])$/i,
];

// Under a merged cell a header is empty, repeated or numbered by a tool; ' and " leave no words either.
const NO_NAME = /^((unnamed|column|spalte|field|feld) ?)?\d*$/;

export interface AngleColumns {
  degrees: number;
  /** The minutes, and then the seconds. */
  parts: number[];
  letter: number | undefined;
}

/** The headers' words, and a sample of the rows. */
interface Layout {
  words: string[];
  rows: string[][];
}

function mostCells(layout: Layout, column: number, test: (cell: string) => boolean): boolean {
  const cells = cellsIn(layout.rows, column);
  return cells.filter(test).length > 0.7 * cells.length;
}

const sizeOf = (cell: string) => Math.abs(parseFigure(cell.replace(/[°º'′’"″NSEWO]/g, '')));

// Letters of both axes in one column are the directions of sectors, and do not count.
function holdsLetters({ rows }: Layout, column: number, axis: number): boolean {
  const cells = cellsIn(rows, column);
  return cells.length > 0 && cells.every((cell) => LETTERS_BY_AXIS[axis]!.test(cell));
}

/** The column with the next smaller part: one that says so, or the neighbour if it says nothing else. */
function nextPart(layout: Layout, found: number[], isPart: HeaderTest): number | undefined {
  const { words } = layout;
  const [degrees, last] = [found[0]!, found.at(-1)!];
  // Only a whole number of degrees or minutes can have a part after it.
  if (!mostCells(layout, last, (cell) => Number.isInteger(sizeOf(cell)))) return undefined;
  const fits = (column: number) =>
    !found.includes(column) && mostCells(layout, column, (cell) => sizeOf(cell) <= 60);

  const namesAxis = NAMES_AXIS.find((test) => test(words[degrees]!));
  const [named] = [...words.keys()]
    .filter((column) => namesAxis?.(words[column]!) && isPart(words[column]!) && fits(column))
    .toSorted((a, b) => Math.abs(a - last - 0.5) - Math.abs(b - last - 0.5));
  if (named !== undefined) return named;

  const skipsLetter = [0, 1].some((axis) => holdsLetters(layout, last + 1, axis));
  const next = last + (skipsLetter ? 2 : 1);
  if (words[next] === undefined) return undefined;
  // What the neighbour's header says beyond that of the degrees.
  const shared = words[degrees]!.split(' ');
  const own = words[next]
    .split(' ')
    .filter((word) => !shared.includes(word))
    .join(' ');
  const isUnnamed = words[degrees] !== '' && NO_NAME.test(own);
  const isNamed = isPart(own) && IS_BARE_PART(own);
  return (isUnnamed || isNamed) && fits(next) ? next : undefined;
}

function partsOf(layout: Layout, degrees: number): number[] {
  const found = [degrees];
  for (const isPart of [IS_MINUTES, IS_SECONDS]) {
    const part = nextPart(layout, found, isPart);
    if (part === undefined) break;
    found.push(part);
  }
  return found;
}

/** For x and y, the column with its compass letter. `blocks` has each one's numbers. */
function letterColumns(layout: Layout, blocks: number[][]): (number | undefined)[] {
  const holds = (column: number, axis: number) => holdsLetters(layout, column, axis);
  const sides = [
    blocks.map((block) => block.at(-1)! + 1),
    blocks.map((block) => block[0]! + 1),
    blocks.map((block) => block[0]! - 1),
  ];
  const onBoth =
    sides.find((side) => side.every(holds)) ??
    // The letters overrule headers that have the axes the wrong way round.
    sides.find((side) => side.toReversed().every(holds));
  if (onBoth) return onBoth;

  // Otherwise the header must say so: S/N and O/N are yes or no in Spanish and French.
  return [0, 1].map((axis) => {
    const beside = sides.map((side) => side[axis]!);
    return [...beside, ...layout.words.keys()].find((column) => {
      const header = layout.words[column] ?? '';
      const isOwn = NAMES_AXIS[axis]!(header) || /^(n ?s|e ?w|hemisph\w+)$/.test(header);
      const isBare =
        header === '' || (IS_BARE_PART(header) && IS_HEMISPHERE(header) && header !== 's n');
      return (isOwn || (isBare && beside.includes(column))) && holds(column, axis);
    });
  });
}

/** For x and y, the columns that belong to it. */
export function angleColumns(
  headers: string[],
  rows: string[][],
  degrees: number[],
): AngleColumns[] {
  const layout = { words: headers.map(wordsOf), rows };
  const blocks = degrees.map((column) => partsOf(layout, column));
  const letters = letterColumns(layout, blocks);
  return blocks.map(([first, ...parts], axis) => ({
    degrees: first!,
    parts,
    letter: letters[axis],
  }));
}

/** The angle as one text. An empty part counts as zero, so that seconds never move up into the minutes. */
export function angleText(
  degreesText: string,
  row: string[],
  { parts, letter }: AngleColumns,
): string {
  let text = degreesText;
  // -3, -42, -10 repeats the sign; 0, -42, -10 has it nowhere else.
  if (parts.some((part) => row[part]?.startsWith('-')) && !text.startsWith('-')) text = `-${text}`;
  for (const part of parts) text += ` ${row[part]?.replace(/^-/, '') || '0'}`;
  return letter !== undefined && row[letter] ? `${text} ${row[letter]}` : text;
}
