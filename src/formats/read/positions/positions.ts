// From a table's coordinate cells to longitude and latitude.
import type { Point } from '../../../geo/bounds.ts';
import { msg, type Message } from '../../../text/message.ts';
import { degreesCells } from './companions.ts';
import { groupingOf, parseDegrees, parseMetres, splitPair } from './coordinate.ts';
import { ambiguous, isOnGlobe, resolveCrs, unnamedCrs, WGS84, type Crs } from './crs.ts';
import { signOfO, statedEastFirst } from './headers.ts';
import { namedCrs, namedDatum } from './named-crs.ts';
import { listOf, type PointTable, type PositionColumns } from './point-table.ts';

const PROBE_ROWS = 200;
// No angle is this large, and hardly any length in metres this small.
const MIN_METRES = 1000;

export const AXIS_ORDERS = ['as-given', 'swapped'] as const;

export interface PositionOptions {
  /** Overrides what the file says. */
  crs?: string | undefined;
  /** Settles whether the two coordinates are the wrong way round. */
  axes?: (typeof AXIS_ORDERS)[number] | undefined;
  /** Where the points are expected. It shows up swapped axes. */
  area?: { contains(lon: number, lat: number): boolean } | undefined;
}

export interface Positions {
  /** A row's longitude and latitude, or why it has none. */
  at(row: number): Point | Message;
  crs: string;
  notes: Message[];
}

const isPoint = (value: Point | Message): value is Point => Array.isArray(value);

/** Reads a row's two numbers, east first unless `swap`. */
function numberReader(
  table: PointTable,
  columns: PositionColumns,
  probes: number[],
  inMetres: boolean,
) {
  const { headers, rows } = table;
  const combined = columns.x === columns.y;
  const eastFirst = !combined || (statedEastFirst(headers[columns.x]!) ?? inMetres);
  const grouping = probes
    .flatMap((row) => [columns.x, columns.y].map((column) => groupingOf(rows[row]![column] ?? '')))
    .find(Boolean);
  const oSign = signOfO([headers[columns.x]!, headers[columns.y]!]) ?? signOfO(headers);
  const both = [columns.x, columns.y];
  const [cellX, cellY] =
    inMetres || combined
      ? both.map((column) => (row: string[]) => row[column] ?? '')
      : degreesCells(headers, rows, both);

  return (index: number, swap: boolean): Point | Message => {
    const row = rows[index]!;
    const unusable = table.unusable.get(index);
    if (unusable) return unusable;
    const pair = combined ? splitPair(row[columns.x] ?? '') : undefined;
    const texts = pair?.texts ?? [cellX!(row), combined ? '' : cellY!(row)];
    if (!texts[0] || (!combined && !texts[1])) return msg('has no position');

    const [first, second] = texts.map((text) =>
      inMetres ? { value: parseMetres(text, grouping) } : parseDegrees(text),
    );
    if (
      !first ||
      !second ||
      Number.isNaN(first.value + second.value) ||
      (first.axis && first.axis === second.axis)
    ) {
      const asInFile = columns.x > columns.y ? texts.toReversed() : texts;
      return msg('has "{text}", which is not a position', {
        text: asInFile.join(' ').trim().slice(0, 80),
      });
    }
    // Compass letters overrule the order of the columns.
    const inOrder =
      first.axis || second.axis
        ? first.axis === 'x' || second.axis === 'y'
        : (eastFirst || !!pair?.eastFirst) !== swap;
    const [east, north] = inOrder ? [first, second] : [second, first];
    if (east.unclearO && !oSign)
      return msg(
        'has the letter O, which is east in German and west in Spanish and French; write E or W',
      );
    return [east.unclearO ? east.value * oSign! : east.value, north.value];
  };
}

export async function positionsOf(
  table: PointTable,
  options: PositionOptions = {},
): Promise<Positions> {
  const { columns, headers, rows } = table;
  if (!columns) {
    throw ambiguous(
      msg(
        'No columns with a position were found among: {headers}. Name or number them (--x-column, --y-column).',
        { headers: listOf(headers) || listOf(rows[0] ?? []) },
      ),
      'column',
    );
  }
  const usable = rows.flatMap((_, row) => (table.unusable.has(row) ? [] : [row]));
  const probes = usable.filter((_, index) => index % Math.ceil(usable.length / PROBE_ROWS) === 0);

  const asMetres = numberReader(table, columns, probes, true);
  const lengths = probes
    .map((row) => asMetres(row, false))
    .filter(isPoint)
    .filter((point) => Math.max(...point.map(Math.abs)) > MIN_METRES);
  const looksMetric = lengths.length > probes.length / 2;
  const named = options.crs ?? table.crs ?? (looksMetric ? undefined : namedDatum(table));
  const stated = named ? await resolveCrs(named) : undefined;
  if (stated && stated.inDegrees === looksMetric && probes.length > 0) {
    if (looksMetric) throw unnamedCrs(lengths[0]!);
    throw ambiguous(
      msg(
        '{crs} is in metres, but the coordinates look like degrees. Leave the system out, or choose other columns.',
        { crs: stated.name },
      ),
      'crs',
    );
  }
  const read = looksMetric ? asMetres : numberReader(table, columns, probes, false);
  const swap = options.axes === 'swapped';
  const systems =
    stated || !looksMetric ? null : await systemsByRow(table, columns, read, swap, probes);

  function at(row: number, swapped = swap): Point | Message {
    const numbers = read(row, swapped);
    if (!isPoint(numbers)) return numbers;
    const crs = systems ? systems.of(row, numbers) : (stated ?? WGS84);
    if (!crs) return msg('does not name its zone or coordinate system clearly');
    if (numbers[0] === 0 && numbers[1] === 0)
      return msg('is at 0, 0, which stands for a missing position');
    const point = crs.toDegrees(...numbers);
    return isOnGlobe(...point)
      ? point
      : msg('is at {x}, {y}, which is not on the globe', {
          x: String(numbers[0]),
          y: String(numbers[1]),
        });
  }

  if (!options.axes) assertAxes(probes, at, options.area);
  if (systems?.names.length === 0) throw unnamedCrs(lengths[0]!);
  const assumedOrder =
    columns.x === columns.y &&
    !looksMetric &&
    !options.axes &&
    statedEastFirst(headers[columns.x]!) === undefined;
  return {
    at,
    crs: systems?.names.join(', ') ?? (stated ?? WGS84).name,
    notes: [
      ...(stated?.notes ?? []),
      ...(assumedOrder
        ? [
            msg(
              'Where "{header}" does not show the order, it was read as latitude, then longitude.',
              { header: headers[columns.x]! },
            ),
          ]
        : []),
    ],
  };
}

async function systemsByRow(
  table: PointTable,
  columns: PositionColumns,
  read: (row: number, swap: boolean) => Point | Message,
  swap: boolean,
  probes: number[],
) {
  const nameOf = namedCrs(table, columns);
  const systems = new Map<string | undefined, Crs>();
  async function resolveAll(rows: Iterable<number>, swapped: boolean): Promise<void> {
    for (const row of rows) {
      const numbers = read(row, swapped);
      const name = isPoint(numbers) ? nameOf(table.rows[row]!, numbers) : undefined;
      if (name && !systems.has(name)) systems.set(name, await resolveCrs(name));
    }
  }
  await resolveAll(table.rows.keys(), swap);
  const names = new Set(Array.from(systems.values(), ({ name }) => name));
  // The probes are also read the other way round, to tell whether the axes are swapped.
  await resolveAll(probes, !swap);
  return {
    names: [...names],
    of: (row: number, point: Point) => systems.get(nameOf(table.rows[row]!, point)),
  };
}

function assertAxes(
  probes: number[],
  at: (row: number, swapped: boolean) => Point | Message,
  area: PositionOptions['area'],
): void {
  const [given, swapped] = [false, true].map((swap) =>
    probes.map((row) => at(row, swap)).filter(isPoint),
  ) as [Point[], Point[]];
  const inside = (points: Point[]) => points.filter((point) => area?.contains(...point)).length;
  const fitsBetter = (count: (points: Point[]) => number) =>
    count(swapped) > probes.length / 2 && count(given) < count(swapped) / 4;
  if (fitsBetter(inside) || fitsBetter(({ length }) => length)) {
    throw ambiguous(
      msg(
        'The two coordinates seem to be swapped: the points only make sense the other way round. Say which is right (--axes swapped, or --axes as-given).',
      ),
      'axes',
    );
  }
}
