// Esri's ASCII grid, and GRASS's: a header of names and numbers, then the rows from the north.
import { msg } from '../../../../../text/message.ts';
import { badFile } from '../../../limits.ts';
import { northUp, type Driver, type Transform, type Window } from '../raster.ts';
import { textRaster } from '../sidecars.ts';
import { latin1, readStart, type ByteSource } from '../source.ts';
import { asBytesOfText, numberOf, plainStart, scanNumbers, type Punctuation } from './lines.ts';

const HEADER_BYTES = 4000;
const HEADER_LINE = /\s*(?!nan\b|null\s+null)([a-z_]+)[ \t:=]+(\S+)[ \t]*(?=[\r\n])/giy;

type Header = (...names: string[]) => number | undefined;

export const isAsciiGrid = (start: string) =>
  /^\s*(ncols|nrows|[xy]llc(orner|enter)|cellsize|north:)[ \t:=]*[-+\d]/i.test(plainStart(start));

export const asciiGrid: Driver = {
  format: 'ASCII grid',
  recognises: async (_, start) => isAsciiGrid(await start()),
  async open(file, context) {
    const source = await asBytesOfText(file);
    const text = latin1(await readStart(source, HEADER_BYTES));
    const lines = [...text.matchAll(HEADER_LINE)];
    const fields = new Map(lines.map(([, name, value]) => [name!.toLowerCase(), numberOf(value!)]));
    const header: Header = (...names) =>
      names.map((name) => fields.get(name)).find((value) => value !== undefined);
    const [width, height] = [required(header, 'ncols', 'cols'), required(header, 'nrows', 'rows')];
    if (![width, height].every((count) => Number.isInteger(count) && count > 0))
      throw missing('ncols, nrows');
    const transform = transformOf(header, width, height);
    const noData = Math.fround(header('nodata_value', 'nodata', 'null') ?? NaN);

    const dataStart = lines.reduce((length, [line]) => length + line.length, 0);
    // A comma separates values if it stands where no decimal comma can.
    const punctuation = { hasDecimalCommas: !/,[\s-]|[.,]\d*,/.test(text.slice(dataStart)) };
    let index: Promise<number[]> | undefined;
    async function read(window: Window): Promise<Float32Array> {
      const rowStarts = await (index ??= indexRows(source, dataStart, punctuation, width, height));
      const values = new Float32Array(window.width * window.height);
      let [column, to] = [0, 0];
      await scanNumbers(
        source,
        [rowStarts[window.top]!, rowStarts[window.top + window.height]!],
        punctuation,
        {
          number(value) {
            if (column >= window.left && column < window.left + window.width)
              values[to++] = Math.fround(value) === noData ? NaN : value;
            if (++column === width) column = 0;
          },
        },
      );
      return values;
    }
    const raster = { format: 'ASCII grid', width, height, transform, read };
    return [await textRaster(raster, file, context)];
  },
};

const missing = (name: string) =>
  badFile(msg('The header of the ASCII grid has no valid {name}.', { name }));

function required(header: Header, ...names: string[]): number {
  const value = header(...names);
  if (value === undefined || Number.isNaN(value)) throw missing(names[0]!);
  return value;
}

function transformOf(header: Header, width: number, height: number): Transform {
  if (header('north') !== undefined) {
    const [west, north] = [required(header, 'west'), required(header, 'north')];
    const [stepX, stepY] = [
      (required(header, 'east') - west) / width,
      (north - required(header, 'south')) / height,
    ];
    return northUp([west + stepX / 2, north - stepY / 2], stepX, stepY);
  }
  const [stepX, stepY] = [required(header, 'cellsize', 'dx'), required(header, 'cellsize', 'dy')];
  if (!(stepX > 0 && stepY > 0)) throw missing('cellsize');
  const west = header('xllcenter', 'xllcentre') ?? required(header, 'xllcorner') + stepX / 2;
  const south = header('yllcenter', 'yllcentre') ?? required(header, 'yllcorner') + stepY / 2;
  return northUp([west, south + (height - 1) * stepY], stepX, stepY);
}

/** Where each row starts in the file, and where the last one ends. A row may take several lines. */
async function indexRows(
  source: ByteSource,
  start: number,
  punctuation: Punctuation,
  width: number,
  height: number,
) {
  const rowStarts: number[] = [];
  let found = 0;
  await scanNumbers(source, [start, source.size], punctuation, {
    number(_, offset) {
      if (found++ % width === 0) rowStarts.push(offset);
    },
  });
  if (found === width * height) return [...rowStarts, source.size];
  throw badFile(
    msg(
      'The file is cut off or its header is wrong: it has {found} values, and {width} columns by {height} rows need {needed}.',
      {
        found,
        width,
        height,
        needed: width * height,
      },
    ),
  );
}
