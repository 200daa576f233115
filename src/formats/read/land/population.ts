import Flatbush from 'flatbush';
import { KM_PER_DEGREE, type Bounds } from '../../../geo/bounds.ts';
import { roundDegrees } from '../../../geo/geojson.ts';
import type { Population } from '../../../geo/population.ts';
import { msg, type Message } from '../../../text/message.ts';
import { groupingOf, parseFigure } from '../containers/table/figures.ts';
import { columnsWhere, has, is } from '../containers/table/headers.ts';
import { ambiguous, badFile, listOf } from '../limits.ts';
import { openDataset } from '../containers/open.ts';
import { requireColumn, type ColumnName } from '../containers/table/columns.ts';
import { pointTable, type PointTable } from '../positions/point-table.ts';
import { positionsOf } from '../positions/positions.ts';

const SPACING_PROBES = 200;
const PEOPLE_HEADERS = [
  has(
    'population, pop, people, inhabitants, einwohner, einwohnerzahl, ewz, bevolkerung, bevoelkerung, poblacion, habitantes, habitants, ind',
  ),
  is('z, value, count'),
];

export interface PopulationOptions {
  /** Used if the file names no system and is not in degrees. */
  crs?: string | undefined;
  column?: ColumnName | undefined;
  /** In degrees. A raster is read only this far. */
  bounds?: Bounds | undefined;
}

export interface PopulationFile {
  population: Population;
  notes: Message[];
}

/** Reads people per place or grid cell from a table, also gzipped, from point features or from a GeoTIFF. */
export async function readPopulation(
  bytes: Uint8Array,
  options: PopulationOptions = {},
): Promise<PopulationFile> {
  const dataset = await openDataset(bytes);
  const { population, notes } =
    dataset.kind === 'raster'
      ? {
          population: await (
            await import('./geotiff.ts')
          ).readPopulationRaster(dataset.bytes, options),
          notes: [],
        }
      : await fromTable(pointTable(dataset), options);
  const people = Math.round(population.people.reduce((total, count) => total + count, 0));
  if (people === 0) throw badFile(msg('The population file has nobody in or near the area.'));
  const values = {
    people,
    count: population.people.length,
    side: Number(population.cellKm?.toFixed(2)),
  };
  const summary =
    population.kind === 'cells'
      ? msg(
          'Read {people} people in {count} grid cells of about {side} km. Those inside the area count.',
          values,
        )
      : msg(
          'Read {people} people in {count} places, to be spread around each. Those inside the area count.',
          values,
        );
  return { population, notes: [summary, ...notes] };
}

async function fromTable(table: PointTable, options: PopulationOptions): Promise<PopulationFile> {
  const { headers, rows, lines } = table;
  const column =
    options.column === undefined
      ? columnsWhere(headers, PEOPLE_HEADERS)[0]
      : requireColumn(headers, options.column);
  if (column === undefined)
    throw ambiguous(
      msg(
        'No column with the population was found among: {headers}. Name it (--population-column).',
        { headers: listOf(headers) },
      ),
      'column',
    );
  const positions = await positionsOf(table).catch((error) => {
    if (options.crs && error.field === 'crs') return positionsOf(table, { crs: options.crs });
    throw error;
  });

  const grouping = thousandsSeparator(rows.map((row) => row[column] ?? ''));
  const population: Population = { kind: 'places', lon: [], lat: [], people: [] };
  const rejected: string[] = [];
  rows.forEach((row, index) => {
    const people = parseFigure(row[column] ?? '', grouping);
    // Grids mark empty cells with -1 or another negative value.
    if (people <= 0) return;
    const position = positions.at(index);
    if (!Array.isArray(position) || !Number.isFinite(people)) {
      rejected.push(String(lines[index]));
      return;
    }
    population.lon.push(roundDegrees(position[0]));
    population.lat.push(roundDegrees(position[1]));
    population.people.push(people);
  });

  const cellKm = gridSpacingKm(population);
  const notes = [...table.notes, ...positions.notes];
  if (grouping)
    notes.push(
      msg('"{separator}" in the population was read as a thousands separator.', {
        separator: grouping,
      }),
    );
  if (rejected.length)
    notes.push(
      msg(
        '{count} rows have no readable position or population and were left out, starting with lines {lines}.',
        { count: rejected.length, lines: listOf(rejected) },
      ),
    );
  return { population: cellKm ? { ...population, kind: 'cells', cellKm } : population, notes };
}

/** Either a value proves it, or every mark has three digits behind it and no plain value is over 999. */
function thousandsSeparator(values: string[]): string | undefined {
  const proven = values.map(groupingOf).find(Boolean);
  if (proven) return proven;
  const allGrouped = values.every((value) => /^(-?\d{0,3}|[1-9]\d{0,2}[.,]\d{3})$/.test(value));
  return allGrouped ? values.find((value) => /[.,]/.test(value))?.at(-4) : undefined;
}

/** In a grid most points have their nearest neighbour at the same distance; among towns few do. */
function gridSpacingKm({ lon, lat }: Population): number | undefined {
  if (lon.length < 20) return undefined;
  const shrink = Math.cos((lat[0]! * Math.PI) / 180);
  const index = new Flatbush(lon.length);
  lon.forEach((east, i) => index.add(east * shrink, lat[i]!));
  index.finish();
  const distances: number[] = [];
  for (let i = 0; i < lon.length; i += Math.ceil(lon.length / SPACING_PROBES)) {
    const nearest = index.neighbors(lon[i]! * shrink, lat[i]!, 2)[1]!;
    distances.push(
      KM_PER_DEGREE * Math.hypot((lon[nearest]! - lon[i]!) * shrink, lat[nearest]! - lat[i]!),
    );
  }
  const median = distances.toSorted((a, b) => a - b)[distances.length >> 1]!;
  const alike = distances.filter((distance) => Math.abs(distance - median) < 0.15 * median);
  return alike.length > 0.6 * distances.length ? Number(median.toFixed(3)) : undefined;
}
