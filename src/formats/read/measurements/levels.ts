// Finds the columns with the measured figure.
import { isLoss, nameKey, type LevelKind } from '../../../network/calibration/measurements.ts';
import { msg, type Message } from '../../../text/message.ts';
import {
  findColumn,
  requireColumn,
  sampleOf,
  type ColumnName,
} from '../containers/table/columns.ts';
import { all, columnsWhere, not, wordsOf } from '../containers/table/headers.ts';
import type { DataTable } from '../containers/table/table.ts';
import { assertChoices, ambiguous, listOf } from '../limits.ts';
import { numberIn } from './figures.ts';
import type { Log } from './logs/log.ts';
import { FIGURE_HEADERS, OF_A_FURTHER_CELL, OTHER_UNIT } from './words.ts';

const POSSIBLE: Record<LevelKind, [min: number, max: number]> = {
  loss: [20, 250],
  'basic-loss': [20, 250],
  total: [-160, -2],
  rsrp: [-160, -20],
  field: [-40, 160],
};

export interface LevelOptions {
  /** What the figures are, where their header does not say. */
  level?: LevelKind | undefined;
  levelColumn?: ColumnName | undefined;
  /** The names of sites and sectors. A table may have a column of levels for each. */
  transmitters?: string[] | undefined;
}

export interface LevelColumn {
  column: number;
  kind: LevelKind | undefined;
  /** By the user, and then it overrules all else. */
  isStated?: boolean;
  /** Where the header is its name. */
  transmitter?: string;
}

const kindNamedBy = (header: string) => FIGURE_HEADERS.find(([test]) => test(wordsOf(header)))?.[1];

function found(
  { headers, rows }: DataTable,
  log: Log | undefined,
  options: LevelOptions,
): LevelColumn[] {
  const names = new Set(options.transmitters?.map(nameKey).filter(Boolean));
  const at = (column: number): LevelColumn => ({
    column,
    kind: kindNamedBy(headers[column]!),
    ...(names.has(nameKey(headers[column]!)) && { transmitter: headers[column]! }),
  });
  if (options.levelColumn !== undefined) return [at(requireColumn(headers, options.levelColumn))];
  if (log && findColumn(headers, log.level) >= 0) return [at(findColumn(headers, log.level))];

  const some = sampleOf(rows);
  const hasFigures = (column: number) => some.some((row) => !Number.isNaN(numberIn(row[column])));
  const named = [...headers.keys()].map(at).filter(({ transmitter }) => transmitter);
  const tiers = FIGURE_HEADERS.map(([test, kind]) => ({
    kind,
    columns: columnsWhere(headers, [all(test, not(OF_A_FURTHER_CELL))]).filter(hasFigures),
  })).filter(({ columns }) => columns.length > 0);
  const wanted = tiers.find(({ kind }) => kind && kind === options.level);
  const best = (wanted ?? tiers[0])?.columns ?? [];
  if (best.length === 1) return [at(best[0]!)];
  if (named.some(({ column }) => hasFigures(column))) return named;
  throw ambiguous(
    best.length > 1
      ? msg('Several columns may hold what was measured: {headers}. Name one (--level-column).', {
          headers: listOf(best.map((column) => headers[column]!)),
        })
      : msg(
          'No column with a level or a path loss was found among: {headers}. Name or number it (--level-column).',
          {
            headers: listOf(headers),
          },
        ),
    'levelColumn',
  );
}

/** A figure of the wrong sign for its kind, if most are. Such a column is of another kind, and not a few bad rows. */
function wrongSign(
  { rows }: DataTable,
  column: number,
  kind: LevelKind | undefined,
): number | undefined {
  const values = sampleOf(rows)
    .map((row) => numberIn(row[column]))
    .filter((value) => Math.abs(value) < 200);
  const wrong = values.filter((value) => (isLoss(kind) ? value < 0 : value > 0));
  return kind && kind !== 'field' && wrong.length > values.length / 2 ? wrong[0] : undefined;
}

function assertReadable(table: DataTable, { column, kind }: LevelColumn): void {
  const header = table.headers[column]!;
  if (OTHER_UNIT(wordsOf(header)))
    throw ambiguous(
      msg(
        '"{header}" is not in dB, dBm or dBµV/m. Convert it, or name another column (--level-column).',
        { header },
      ),
      'levelColumn',
    );
  const wrong = wrongSign(table, column, kind);
  if (wrong === undefined) return;
  const example = { header, value: String(wrong) };
  throw ambiguous(
    isLoss(kind)
      ? msg(
          '"{header}" has figures such as {value}, and a loss is positive. Turn their sign, or say what they are (--level).',
          example,
        )
      : msg(
          '"{header}" has figures such as {value}, which are not dBm. Convert them, or say what they are (--level).',
          example,
        ),
    'level',
  );
}

export function levelColumns(
  table: DataTable,
  log: Log | undefined,
  options: LevelOptions,
): LevelColumn[] {
  assertChoices(options, { level: Object.keys(POSSIBLE) });
  const { level } = options;
  const columns = found(table, log, options).map((own) => {
    // One answer serves two files, of which one may have levels and the other losses.
    const isOther =
      own.kind &&
      isLoss(own.kind) !== isLoss(level) &&
      wrongSign(table, own.column, own.kind) === undefined;
    return level && !isOther ? { ...own, kind: level, isStated: true } : own;
  });
  for (const column of columns) assertReadable(table, column);
  return columns;
}

/** Loggers write 0, −1, −200 or 2147483647 where they measured nothing. */
export function levelIn(cell: string | undefined, kind: LevelKind | undefined): number | Message {
  const value = numberIn(cell);
  if (Number.isNaN(value))
    return /\d/.test(cell ?? '')
      ? msg('has "{text}", which is not a number', { text: cell!.slice(0, 20) })
      : msg('has no level');
  const [min, max] = kind ? POSSIBLE[kind] : [-Infinity, Infinity];
  if (value >= min && value <= max) return value;
  const values = { value: String(value), min, max };
  return isLoss(kind)
    ? msg('has a loss of {value}, outside {min} to {max} dB', values)
    : msg('has a level of {value}, outside {min} to {max}', values);
}
