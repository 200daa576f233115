// Transmit power, EIRP and ERP in any unit, as dBm.
import { SECTOR_RANGES } from '../../../../network/sectors/sector.ts';
import { DIPOLE_DBI } from '../../../../radio/antennas/pattern.ts';
import { msg, type Message } from '../../../../text/message.ts';
import { sampleOf } from '../../containers/table/columns.ts';
import {
  decimalMarkOf,
  isUnclear,
  mayBeGrouped,
  parseFigure,
} from '../../containers/table/figures.ts';
import { wordsOf } from '../../containers/table/headers.ts';
import type { DataTable } from '../../containers/table/table.ts';
import { stepOf, textWithUnit, wordsBesideStep } from '../../containers/table/units.ts';
import { UNIT_HEADER } from '../words.ts';
import { figuresIn } from './cells.ts';
import { NAMES_ERP, POWER_HEADERS, POWER_UNIT_HEADERS } from './words.ts';

const TO_DBM = {
  dBm: (value: number) => value,
  dBW: (value: number) => value + 30,
  kW: (value: number) => 10 * Math.log10(value) + 60,
  mW: (value: number) => 10 * Math.log10(value),
  W: (value: number) => 10 * Math.log10(value) + 30,
};

export type PowerUnit = keyof typeof TO_DBM;
export const POWER_UNITS = Object.keys(TO_DBM) as PowerUnit[];

const FIGURE_AND_UNIT = /^(.*?)\s?(dBm|dBW|kW|mW|W)?(?:atts?)?$/i;

// 250 W. Few amplifiers give more.
const MAX_TYPICAL_POWER_DBM = 54;

export interface Powers {
  /** With the unit from the next column, if that is where the list has it. */
  textOf(row: string[]): string;
  /** NaN if it is unreadable. */
  parse(text: string): number;
  notes: Message[];
}

function split(text: string): { figure: string; unit: PowerUnit | undefined } {
  const [, figure = '', written = ''] = FIGURE_AND_UNIT.exec(text) ?? [];
  return { figure, unit: POWER_UNITS.find((unit) => unit.toLowerCase() === written.toLowerCase()) };
}

/** 1,250 W and 1.250 W are each a kilowatt to some and a watt to others. NaN if the table does not tell. */
function wattReader(figures: string[], rows: string[][]): (figure: string) => number {
  const ownMark = decimalMarkOf(figures);
  const mark = ownMark ?? decimalMarkOf(rows.flat());
  return (figure) => {
    if (ownMark && mayBeGrouped(figure, ownMark)) return parseFigure(figure, figure.at(-4));
    return isUnclear(figure, mark) ? NaN : parseFigure(figure);
  };
}

export function powersIn(table: DataTable, column: number, asked?: PowerUnit): Powers {
  const header = table.headers[column] ?? '';
  const words = wordsBesideStep(header);
  const step = stepOf(header);
  const named = POWER_UNITS.find((unit) => POWER_UNIT_HEADERS[unit](words));
  const rows = sampleOf(table.rows);
  const hasUnits = column >= 0 && UNIT_HEADER(wordsOf(table.headers[column + 1] ?? ''));
  const textOf = (row: string[]) => textWithUnit(row, column, hasUnits ? column + 1 : -1);
  const texts = rows.flatMap((row) => (textOf(row) ? figuresIn(textOf(row), false) : []));
  const cells = texts.map(split);
  const parseWatts = wattReader(
    cells.map(({ figure }) => figure),
    rows,
  );
  const bare = cells.flatMap(({ figure, unit }) =>
    unit ? [] : parseWatts(figure) || parseFigure(figure) || [],
  );
  const tooHigh = bare.filter((value) => step * value > SECTOR_RANGES.eirpDbm.max);
  const usual = named ?? asked ?? (tooHigh.length > bare.length / 4 ? 'W' : 'dBm');
  const dipoleDb = NAMES_ERP(words) ? DIPOLE_DBI : 0;
  const note = msg(
    '"{header}" names no unit, and was read as {unit}. If that is wrong, name it (--power-unit).',
    { header, unit: usual },
  );
  function parse(text: string): number {
    const { figure, unit = usual } = split(text);
    const value = unit === 'W' || unit === 'mW' ? parseWatts(figure) : parseFigure(figure);
    return Math.round(1e4 * (TO_DBM[unit](step * value) + dipoleDb)) / 1e4;
  }
  const notes = named || asked || bare.length === 0 ? [] : [note];
  const high = texts.filter((text) => parse(text) > MAX_TYPICAL_POWER_DBM);
  if (POWER_HEADERS.some((test) => test(words)) && high.length > texts.length / 2)
    notes.push(
      msg(
        'Most powers under "{header}" are over {max} dBm, and the antenna’s gain is added to them. If they include it, head the column "EIRP" or "ERP".',
        { header, max: MAX_TYPICAL_POWER_DBM },
      ),
    );
  return { textOf, parse, notes };
}
