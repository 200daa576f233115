// Lines of "key: value" above the header, as in Ofcom's files. They hold for every row.
import type { Point } from '../../../geo/bounds.ts';
import { msg } from '../../../text/message.ts';
import { columnsWhere, has } from '../containers/table/headers.ts';
import { badFile } from '../limits.ts';
import { parseDegrees } from '../positions/notations/degrees.ts';
import { isOnGlobe } from '../positions/crs.ts';
import { numberIn } from './figures.ts';
import { NAMES_LATITUDE, NAMES_LONGITUDE } from './words.ts';

export interface Preamble {
  keys: string[];
  values: string[];
  position: Point | undefined;
  /** The number of rows that it announces. */
  records: number;
}

const LINE = /^[#"\s]*([^:=]+?)\s*[:=]\s*(.*?)[\s,;"]*$/;
// A spreadsheet may have the key in one cell and the number in the next.
const CELLS = /^(\D+?)\s+(-?\d[\d.,]*)\s*$/;

export function preambleOf(titles: string[]): Preamble {
  const pairs = titles.flatMap((title) => {
    const [, key, value] = LINE.exec(title) ?? CELLS.exec(title) ?? [];
    return key && value ? [[key, value] as const] : [];
  });
  const [keys, values] = [pairs.map(([key]) => key), pairs.map(([, value]) => value)];
  const valueOf = (test: (words: string) => boolean) => values[columnsWhere(keys, [test])[0] ?? -1];
  const texts = [NAMES_LONGITUDE, NAMES_LATITUDE].map(valueOf);
  const [lon, lat] = texts.map(degreesIn) as Point;
  if (texts.some(Boolean) && !isOnGlobe(lon, lat))
    throw badFile(
      msg('The lines above the header put the site at "{text}", which is not a position.', {
        text: texts.join(', ').slice(0, 80),
      }),
    );
  return {
    keys,
    values,
    position: texts.some(Boolean) ? [lon, lat] : undefined,
    records: numberIn(valueOf(has('number of records'))),
  };
}

function degreesIn(text = ''): number {
  const plain = numberIn(text);
  return Number.isNaN(plain) ? (parseDegrees(text)?.value ?? NaN) : plain;
}
