// Lists disagree on which way a positive tilt points.
import { msg, type Message } from '../../../../text/message.ts';
import { cellsIn } from '../../containers/table/columns.ts';
import { wordsOf } from '../../containers/table/headers.ts';
import type { DataTable } from '../../containers/table/table.ts';
import { figuresIn, parseDegrees } from './cells.ts';
import type { SectorColumns } from './columns.ts';
import { NAMES_DOWNWARDS, NAMES_MECHANICAL, NAMES_TOTAL } from './words.ts';

export const TILT_SIGNS = ['positive-down', 'negative-down'] as const;
export type TiltSign = (typeof TILT_SIGNS)[number];

export interface Tilts {
  /** Makes a tilt positive downwards. */
  factor: 1 | -1;
  /** The column of the mechanical tilt has the electrical one in it. */
  isTotal: boolean;
  notes: Message[];
}

export function tiltsOf(table: DataTable, sets: SectorColumns[], asked?: TiltSign): Tilts {
  const [electrical, mechanical] = (['electricalTiltDeg', 'mechanicalTiltDeg'] as const).map(
    (key) => [...new Set(sets.map((set) => set[key]))].filter((column) => column >= 0),
  ) as [number[], number[]];
  const signsIn = (columns: number[]) =>
    columns
      .flatMap((column) => cellsIn(table.rows, column))
      .flatMap((cell) => figuresIn(cell, false).map((text) => Math.sign(parseDegrees(text))))
      .filter(Boolean);
  // Panels often lean up while their beam is steered down, so the electrical tilt tells more.
  const signs = [electrical, mechanical].map(signsIn).find(({ length }) => length > 0) ?? [];
  const isMostlyNegative = signs.reduce((sum, sign) => sum + sign, 0) < 0;
  const wordsAt = (column: number) => wordsOf(table.headers[column]!);
  const saysDown = [...electrical, ...mechanical].map(wordsAt).every(NAMES_DOWNWARDS);
  const isNegativeDown = asked ? asked === 'negative-down' : isMostlyNegative && !saysDown;

  const notes: Message[] = [];
  if (!asked && signs.length > 0 && (!saysDown || isMostlyNegative))
    notes.push(
      isNegativeDown
        ? msg(
            'Most tilts are negative, so negative was read as down. If it means up, say so (--tilt-sign positive-down).',
          )
        : msg(
            'Positive tilts were read as down. If they mean up, say so (--tilt-sign negative-down).',
          ),
    );
  const [column] = mechanical;
  const isTotal = column !== undefined && NAMES_TOTAL(wordsAt(column));
  const isUnsaid = column !== undefined && !NAMES_MECHANICAL(wordsAt(column));
  if (isUnsaid && signs.length > 0 && !(isTotal && electrical.length > 0))
    notes.push(
      msg('"{header}" was read as the mechanical tilt.', { header: table.headers[column]! }),
    );
  return { factor: isNegativeDown ? -1 : 1, isTotal, notes };
}
