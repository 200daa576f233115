// A table may place both ends of each path. The one that moves is the measurement.
import { msg } from '../../../text/message.ts';
import { sampleOf } from '../containers/table/columns.ts';
import { columnsWhere, wordsOf } from '../containers/table/headers.ts';
import { ambiguous, listOf } from '../limits.ts';
import type { PositionColumns } from '../positions/columns/detect.ts';
import type { PointTable } from '../positions/point-table.ts';
import {
  NAMES_LATITUDE,
  NAMES_LONGITUDE,
  OF_A_SITE,
  OF_THE_RECEIVER,
  OF_THE_TRANSMITTER,
} from './words.ts';

const MORE_PLACES = 3;
const AXIS_WORD = /l(ongitud|atitud)e?|long?|lng|lat|la(e)?ngen?|breiten?/;

export interface Ends {
  moving: PositionColumns | undefined;
  fixed?: PositionColumns | undefined;
  /** Whether the moving end is the one that sends; undefined if the headers do not tell. */
  movingSends?: boolean | undefined;
}

/** Longitude and latitude belong together if their headers are otherwise the same. */
function pairsOf({ headers, rows }: PointTable): PositionColumns[] {
  const rest = (column: number) => wordsOf(headers[column]!).replace(AXIS_WORD, '');
  const latitudes = columnsWhere(headers, [NAMES_LATITUDE]);
  const some = sampleOf(rows);
  return columnsWhere(headers, [NAMES_LONGITUDE]).flatMap((x) => {
    const y = latitudes.find((other) => other !== x && rest(other) === rest(x));
    return y !== undefined && some.some((row) => /[1-9]/.test(row[x] ?? '')) ? { x, y } : [];
  });
}

export function endsOf(table: PointTable, isGiven: boolean): Ends {
  const { headers, columns, counts } = table;
  const some = sampleOf(table.rows);
  const places = ({ x, y }: PositionColumns) =>
    new Set(some.map((row) => `${row[x]} ${row[y]}`)).size;
  const words = ({ x }: PositionColumns) => wordsOf(headers[x]!);
  const pairs = pairsOf(table);
  const isGeometry = counts === 'features' && headers[0] === 'X' && columns?.x === 0;
  const isPartOfPair = pairs.some(({ x, y }) =>
    [x, y].some((own) => own === columns?.x || own === columns?.y),
  );
  const all = columns && !isPartOfPair ? [columns, ...pairs] : pairs;
  if (all.length < 2) return { moving: columns ?? all[0] };

  const [most, second] = all.toSorted((a, b) => places(b) - places(a));
  const unsited = all.filter((pair) => !OF_A_SITE(words(pair)));
  // The same places in another notation are no second end.
  const isOneEnd =
    all.every((pair) => places(pair) === places(most!)) && (isGeometry || !isPartOfPair);
  let moving = unsited.length === 1 ? unsited[0] : undefined;
  if (places(most!) >= MORE_PLACES * places(second!)) moving = most;
  if (isGiven || isOneEnd) moving = columns;
  if (!moving)
    throw ambiguous(
      msg(
        'The rows have several positions ({headers}). Name the columns of the end that moves (--measured-x-column, --measured-y-column).',
        {
          headers: listOf(all.flatMap(({ x, y }) => [headers[x]!, headers[y]!])),
        },
      ),
      'xColumn',
    );
  const isFixed = (pair: PositionColumns) =>
    pair.x !== moving.x && (OF_A_SITE(words(pair)) || places(moving) >= MORE_PLACES * places(pair));
  const fixed = all.find(isFixed);
  const sends = OF_THE_TRANSMITTER(words(moving)) || (fixed && OF_THE_RECEIVER(words(fixed)));
  const hears = OF_THE_RECEIVER(words(moving)) || (fixed && OF_THE_TRANSMITTER(words(fixed)));
  return { moving, fixed, movingSends: sends || hears ? !!sends : undefined };
}
