// The ways in which a table can name its coordinate system: in a title, a header or a column.
import type { Point } from '../../../../geo/bounds.ts';
import { msg, type Message } from '../../../../text/message.ts';
import { columnsWhere, has, wordsOf } from '../../containers/table/headers.ts';
import type { DataTable } from '../../containers/table/table.ts';
import type { PositionColumns } from '../columns/detect.ts';
import { SYSTEM_HEADERS, ZONE_HEADERS } from '../columns/words.ts';
import { codeIn, projStringOf } from './definition.ts';
import { loadRegistry } from './registry.ts';

const WGS84_CODE = 4326;
const MAX_DISTINCT_CELLS = 500;
const DATE = /^[\d\s./:T+Z-]*$|\d[./-]\d\d?[./-]\d/;

/** Datums as a title or a header may mention them. A column's cells may name any in the registry. */
const DATUMS = Object.entries({
  4326: 'wgs 84, wgs 1984',
  4258: 'etrs, etrs 89',
  4269: 'nad 83, nad 1983',
  4267: 'nad 27, nad 1927',
  4230: 'ed 50, ed 1950, european 1950, european datum 1950',
  4314: 'dhdn, potsdam datum, datum potsdam, rauenberg',
  4277: 'osgb, osgb 36',
  4202: 'agd 66',
  4203: 'agd 84',
  4283: 'gda 94',
  7844: 'gda 2020',
  4618: 'sad 69',
  4248: 'psad 56',
  4674: 'sirgas',
  4301: 'tokyo datum, 日本測地系',
  4284: 'pulkovo 1942, sk 42, ск 42',
  4272: 'nzgd 49',
}).map(([code, phrases]) => ({ code: Number(code), isIn: has(phrases) }));

/** Grids whose name leaves no doubt. */
const GRIDS = Object.entries({
  2154: 'lambert 93, l 93',
  27572: 'lambert ii etendu, lambert 2 etendu, l 2 e',
  31370: 'lambert 72',
  27700: 'osgb, osgb 36, bng, british national grid',
  28992: 'rd new, rd x, x rd',
  2056: 'lv 95',
  21781: 'lv 03',
  3006: 'sweref 99 tm',
  3067: 'tm 35 fin',
  2193: 'nztm',
  // The German census names its grid columns so.
  3035: 'x mp 100 m, x mp 1 km, x mp 10 km',
}).map(([code, phrases]) => ({ code: Number(code), isIn: has(phrases) }));

const IS_GAUSS_KRUEGER = has('rechtswert, gauss*, gk, rw');

/** What some text says about a system. */
interface Clues {
  /** A whole system, as `resolveCrs` takes it. */
  system?: string | undefined;
  /** The system, if the coordinates are lengths. */
  grid?: number | undefined;
  datum?: number | undefined;
  zone?: string | undefined;
  isGaussKrueger?: boolean;
}

function cluesIn(words: string): Clues {
  const code = /epsg (\d{4,5})|(?:^| )x (?:mp )?(\d{4,5})(?= y | mp |$)/.exec(words);
  return {
    system: code ? `EPSG:${code[1] ?? code[2]}` : undefined,
    grid: GRIDS.find(({ isIn }) => isIn(words))?.code,
    datum: DATUMS.find(({ isIn }) => isIn(words))?.code,
    zone: /utm (?:zone |huso |zona |fuseau )?(\d\d?(?:[a-z]| north| south)?)(?: |$)/.exec(
      words,
    )?.[1],
    isGaussKrueger: IS_GAUSS_KRUEGER(words),
  };
}

/** undefined if the cell names nothing known. */
async function cluesInCell(cell: string): Promise<Clues | undefined> {
  if (codeIn(cell) || /^\+proj|\[/.test(cell)) return { system: cell };
  const clues = cluesIn(wordsOf(cell));
  if (Object.values(clues).some(Boolean)) return clues;
  const registry = await loadRegistry();
  const name = /^potsdam$/i.test(cell) ? 'DHDN' : cell;
  const datum = (registry.byDatumName(name) ?? registry.byDatumName(name.replace(/\(.*/, '')))
    ?.code;
  const system = datum ? undefined : registry.byEsriName(name);
  return datum ? { datum } : system && { system: `EPSG:${system.code}` };
}

async function utm(zoneText: string, datum = WGS84_CODE): Promise<string | undefined> {
  const [, digits, half = 'n'] = /^(?:utm |zone )*(\d\d?) ?(\w*)$/.exec(wordsOf(zoneText)) ?? [];
  const zone = Number(digits);
  // S is the south in one convention, and the band through Spain in the other.
  if (!(zone >= 1 && zone <= 60) || half === 's') return undefined;
  const isSouth = /^([c-m]|south|sud|sur|sul)$/.test(half);
  if (datum === WGS84_CODE) return `EPSG:${(isSouth ? 32_700 : 32_600) + zone}`;

  const registry = await loadRegistry();
  const geographic = registry.byCode(datum)!;
  // A datum of the southern hemisphere settles a zone without a letter.
  const south = isSouth || geographic.area[3] < 0 ? ' +south' : '';
  const definition = geographic.definition.replace('longlat', `utm +zone=${zone}${south}`);
  const listed = registry.byDefinition(definition, datum);
  return listed ? `EPSG:${listed.code}` : projStringOf({ ...geographic, definition });
}

/** German eastings carry their zone in the leading digits. */
function germanZone([x, y]: Point): string | undefined {
  if (y < 5.2e6 || y > 6.2e6) return undefined;
  const zone = Math.floor(x / 1e6);
  if (zone >= 2 && zone <= 5) return `EPSG:${31_464 + zone}`;
  return { 32: 'EPSG:4647', 33: 'EPSG:5650' }[zone];
}

async function systemOf(clues: Clues, lengths: Point | undefined): Promise<string | undefined> {
  if (clues.system) return clues.system;
  if (!lengths) return `EPSG:${clues.datum ?? WGS84_CODE}`;
  if (clues.grid) return `EPSG:${clues.grid}`;
  if (lengths[0] > 32e6 || (clues.isGaussKrueger && lengths[0] > 1e6)) return germanZone(lengths);
  return clues.zone ? utm(clues.zone, clues.datum) : undefined;
}

/** The later clues overrule the earlier. */
function combined(all: Clues[]): Clues {
  return Object.fromEntries(
    all.flatMap((clues) => Object.entries(clues).filter(([, value]) => value)),
  );
}

export interface NamedSystems {
  /** The columns that name a system or a datum. */
  columns: number[];
  zoneColumn: number | undefined;
  /** `lengths` are the row's coordinates, unless they are angles. undefined if nothing clear is named. */
  of(row: string[], lengths: Point | undefined): Promise<string | undefined>;
  notes: Message[];
}

export async function namedSystems(
  { headers, titles, rows }: DataTable,
  { x, y }: PositionColumns,
): Promise<NamedSystems> {
  const common = [titles.join(' '), `${headers[x]} ${headers[y]}`].map((text) =>
    cluesIn(text.split(' ').map(wordsOf).filter(Boolean).join(' ')),
  );
  const [zoneColumn] = columnsWhere(headers, ZONE_HEADERS);
  const columns: number[] = [];
  const cluesByCell = new Map<string, Clues | undefined>([['', {}]]);
  const notes: Message[] = [];
  for (const column of columnsWhere(headers, SYSTEM_HEADERS)) {
    if (column === x || column === y) continue;
    // In German, Datum is mostly the date, and a year looks like a code.
    const mayBeDate = /datum/i.test(headers[column]!);
    const cells = [...new Set(rows.map((row) => row[column] ?? ''))]
      .filter((cell) => cell && !(mayBeDate && DATE.test(cell) && !/^4\d{3}$/.test(cell)))
      .slice(0, MAX_DISTINCT_CELLS);
    for (const cell of cells) cluesByCell.set(cell, await cluesInCell(cell));
    if (cells.some((cell) => cluesByCell.get(cell))) columns.push(column);
    else if (cells.length > 0 && !/\d/.test(cells[1] ?? ''))
      notes.push(
        msg(
          '"{text}" under "{header}" is no known datum or system, and was not used. If it is one, give its code (--crs).',
          {
            text: cells[0]!.slice(0, 40),
            header: headers[column]!,
          },
        ),
      );
  }

  async function of(row: string[], lengths: Point | undefined): Promise<string | undefined> {
    const own = columns.toReversed().map((column) => cluesByCell.get(row[column] ?? ''));
    if (own.includes(undefined)) return undefined;
    const zone = row[zoneColumn ?? -1];
    return systemOf(combined([...common, { zone }, ...(own as Clues[])]), lengths);
  }
  return { columns, of, zoneColumn, notes };
}
