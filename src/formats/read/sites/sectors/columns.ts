// Finds the columns that describe sectors, also where each sector has its own: "Azimuth 1", "Azimuth 2".
import { msg, type Message } from '../../../../text/message.ts';
import {
  cellsIn,
  requireColumn,
  sampleOf,
  type ColumnName,
} from '../../containers/table/columns.ts';
import { columnsWhere, type HeaderTest } from '../../containers/table/headers.ts';
import type { DataTable } from '../../containers/table/table.ts';
import { wordsBesideStep } from '../../containers/table/units.ts';
import { listOf } from '../../limits.ts';
import { HEIGHT_HEADERS, IS_NO_MAST_HEIGHT } from '../words.ts';
import { figuresIn, isBlank, parseAzimuthDeg } from './cells.ts';
import {
  ANTENNA_HEADERS,
  AZIMUTH_HEADERS,
  BARE_SECTOR,
  EIRP_HEADERS,
  ELECTRICAL_TILT_HEADERS,
  MECHANICAL_TILT_HEADERS,
  NAMES_AZIMUTH,
  NAMES_MECHANICAL,
  POWER_HEADERS,
  SECTOR_HEIGHTS,
  SECTOR_NAME_HEADERS,
  TOTAL_TILT_HEADERS,
} from './words.ts';

// The words of dBm are "d bm", which is no fourth sector.
const NUMBERING =
  /(?:^| )(?:(?:sector|sektor|secteur|sec|s) )?(\d\d?|[a-c]|d(?! b[mwid]?\b)|alpha|beta|gamma)(?= |$)/;

/** null: use none. */
export interface SectorColumnOptions {
  azimuthColumn?: ColumnName | null | undefined;
  /** The mechanical tilt. */
  tiltColumn?: ColumnName | null | undefined;
  antennaColumn?: ColumnName | null | undefined;
  /** The sector's name, cell identity or PCI. */
  sectorColumn?: ColumnName | null | undefined;
}

/** The columns of one sector, from 0. -1 where there is none. */
export interface SectorColumns {
  azimuthDeg: number;
  mechanicalTiltDeg: number;
  electricalTiltDeg: number;
  heightM: number;
  powerDbm: number;
  eirpDbm: number;
  antenna: number;
  name: number;
}

interface Header {
  column: number;
  /** Which sector it is about, or '' if all. */
  number: string;
  words: string;
}

/** The site's own columns. */
export interface Taken {
  position: number[];
  name: number;
  height: number;
}

function headersOf({ headers }: DataTable): Header[] {
  return headers.map((header, column) => {
    const words = wordsBesideStep(header);
    const number = NUMBERING.exec(words)?.[1] ?? '';
    const rest = words.replace(NUMBERING, '').trim();
    return { column, number, words: rest || words.replace(/ \S+$/, '') };
  });
}

function matching(headers: Header[], tests: HeaderTest[]): Header[] {
  const words = headers.map((header) => header.words);
  return columnsWhere(words, tests).map((index) => headers[index]!);
}

function azimuthHeaders(headers: Header[], { rows }: DataTable): Header[] {
  const isFilled = ({ column }: Header) => rows.some((row) => row[column]);
  function holdsAzimuths({ column }: Header): boolean {
    const cells = sampleOf(cellsIn(rows, column)).filter((cell) => !isBlank(cell));
    const readable = cells.filter(
      (cell) => !Number.isNaN(parseAzimuthDeg(figuresIn(cell, false)[0]!)),
    );
    return readable.length > cells.length / 2;
  }
  const named = matching(headers, AZIMUTH_HEADERS).filter(
    (header) => (NAMES_AZIMUTH(header.words) && isFilled(header)) || holdsAzimuths(header),
  );
  const found = named.length > 0 ? named : matching(headers, [BARE_SECTOR]).filter(holdsAzimuths);
  const numbered = found.filter(
    ({ number }, index) => number && found.findIndex((other) => other.number === number) === index,
  );
  return numbered.length > 1 ? numbered : named.slice(0, 1);
}

/** One entry for each set of numbered columns, or else one. None if the table says nothing of sectors. */
export function sectorColumns(
  table: DataTable,
  options: SectorColumnOptions,
  taken: Taken,
): SectorColumns[] {
  if (options.azimuthColumn === null) return [];
  const all = headersOf(table).filter(({ column }) => !taken.position.includes(column));
  const free = all.filter(({ column }) => column !== taken.height && column !== taken.name);
  const given = (name: ColumnName | null | undefined) =>
    name === undefined ? undefined : name === null ? -1 : requireColumn(table.headers, name);
  const holds = (pattern: RegExp) => (header: Header) =>
    table.rows.some((row) => pattern.test(row[header.column] ?? ''));
  const chosen = given(options.azimuthColumn);
  const azimuths =
    chosen === undefined ? azimuthHeaders(free, table) : [{ column: chosen, number: '' }];
  const isNumbered = azimuths.length > 1;

  function columnsOf({ column: azimuthDeg, number }: Omit<Header, 'words'>): SectorColumns {
    function find(tests: HeaderTest[], content = /\d/, among = free): number {
      const found = matching(among, tests).filter(holds(content));
      const own = isNumbered ? found.find((header) => header.number === number) : undefined;
      const shared = found.find((header) => !isNumbered || !header.number);
      const column = (own ?? shared)?.column ?? -1;
      return column === azimuthDeg ? -1 : column;
    }
    const ownHeights = all.filter(
      (header) => isNumbered && header.number === number && !IS_NO_MAST_HEIGHT(header.words),
    );
    const heights = [find([SECTOR_HEIGHTS]), find(HEIGHT_HEADERS, /\d/, ownHeights)];
    const isSiteHeightShared =
      !isNumbered || !all.find(({ column }) => column === taken.height)?.number;
    const names = [free, all].map((among) => find(SECTOR_NAME_HEADERS, /\S/, among));
    // Cell names that also name the site say more than 1, 2, 3.
    if (names[1] === taken.name && !table.rows.some((row) => /\S\S/.test(row[names[0]!] ?? '')))
      names.reverse();
    const mechanicalTiltDeg = given(options.tiltColumn) ?? find(MECHANICAL_TILT_HEADERS);
    const hasMechanical = NAMES_MECHANICAL(wordsBesideStep(table.headers[mechanicalTiltDeg] ?? ''));
    const others = free.filter(({ column }) => column !== mechanicalTiltDeg);
    return {
      azimuthDeg,
      mechanicalTiltDeg,
      electricalTiltDeg: hasMechanical
        ? find([...ELECTRICAL_TILT_HEADERS, ...TOTAL_TILT_HEADERS], /\d/, others)
        : find(ELECTRICAL_TILT_HEADERS),
      heightM: heights.find((column) => column >= 0) ?? (isSiteHeightShared ? taken.height : -1),
      powerDbm: find(POWER_HEADERS),
      eirpDbm: find(EIRP_HEADERS),
      // A column of small numbers counts antennas.
      antenna: given(options.antennaColumn) ?? find(ANTENNA_HEADERS, /\p{L}|\d{4}/u),
      name:
        azimuthDeg < 0
          ? -1
          : (given(options.sectorColumn) ?? names.find((column) => column >= 0) ?? -1),
    };
  }
  if (azimuths.length > 0) return azimuths.map(columnsOf);
  const rest = columnsOf({ column: -1, number: '' });
  return Object.values({ ...rest, heightM: -1 }).some((column) => column >= 0) ? [rest] : [];
}

/** A list may have a tilt or a power for each band or polarisation, and only one is read. */
export function passedOverNotes(table: DataTable, sets: SectorColumns[]): Message[] {
  const used = sets.flatMap((set) => Object.values(set));
  const unused = headersOf(table).filter(
    ({ column, number }) =>
      !used.includes(column) &&
      (sets.length === 1 || !number) &&
      table.rows.some((row) => /\d/.test(row[column] ?? '')),
  );
  const kinds = {
    electricalTiltDeg: ELECTRICAL_TILT_HEADERS,
    powerDbm: POWER_HEADERS,
    eirpDbm: EIRP_HEADERS,
  };
  return Object.entries(kinds).flatMap(([key, tests]) => {
    const header = table.headers[sets[0]![key as keyof typeof kinds]];
    const others = listOf(matching(unused, tests).map(({ column }) => table.headers[column]!));
    return header && others
      ? msg('"{header}" was read, and not: {others}. To change that, remove it from the file.', {
          header,
          others,
        })
      : [];
  });
}
