// Lines of east, north and value that form a regular grid, in any order and with any points left out.
import { msg } from '../../../../../text/message.ts';
import { assertWithin, badFile } from '../../../limits.ts';
import { copyInto, northUp, type Driver, type Window } from '../raster.ts';
import { textRaster } from '../sidecars.ts';
import { readStart, type ByteSource } from '../source.ts';
import { asBytesOfText, lineAt, plainStart, scanNumbers } from './lines.ts';
import { layoutOf, type Layout } from './xyz-layout.ts';

const START_BYTES = 2000;
const MAX_LINES_EACH_WAY = 100_000;
// Of a step: what rounding may move a coordinate by.
const SLACK = 0.15;

async function eachPoint(
  source: ByteSource,
  layout: Layout,
  visit: (x: number, y: number, value: number) => void,
) {
  const numbers = new Float64Array(layout.count);
  const [east, north, height] = layout.columns;
  let count = 0;
  let faultAt: number | undefined;
  await scanNumbers(source, [layout.dataStart, source.size], layout, {
    number: (value) => void (numbers[count++] = value),
    lineEnd(offset) {
      if (count === layout.count && !Number.isNaN(numbers[east]! + numbers[north]!))
        visit(numbers[east]!, numbers[north]!, numbers[height]!);
      else if (count > 0) faultAt ??= offset;
      count = 0;
    },
  });
  if (faultAt !== undefined)
    throw badFile(
      msg(
        'Line {line} does not have the three numbers east, north and height. The file may be cut off.',
        { line: await lineAt(source, faultAt) },
      ),
    );
}

const irregular = () =>
  badFile(
    msg(
      'The points do not form a regular grid of east, north and height. Make a raster of them first, as with gdal_grid.',
    ),
  );

/** The even steps that all these coordinates lie on. */
function axisOf(coordinates: Set<number>) {
  const sorted = Float64Array.from(coordinates).toSorted();
  const gaps = sorted.slice(1).map((value, i) => value - sorted[i]!);
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  // Gap by gap, so that rounded coordinates do not add up to a step too many.
  const count = gaps.reduce((total, gap) => total + Math.round(gap / least), 1);
  const [first, last] = [sorted[0]!, sorted.at(-1)!];
  const step = (last - first) / (count - 1);
  const isOff = (value: number) =>
    Math.abs((value - first) / step - Math.round((value - first) / step)) > SLACK;
  if (count < 2 || count > 20 * sorted.length || sorted.some(isOff)) throw irregular();
  return { first, last, step, count };
}

export const xyz: Driver = {
  format: 'XYZ',
  // In a folder, a CSV file is more likely a list of sites.
  recognises: async ({ name, isIncidental }, start) =>
    (!isIncidental || /\.(xyz|txt|asc|dat)$/i.test(name) || /\.zip\//i.test(name)) &&
    layoutOf(new TextEncoder().encode(plainStart(await start()))) !== undefined,
  async open(file, context) {
    const source = await asBytesOfText(file);
    const layout = layoutOf(await readStart(source, START_BYTES));
    if (!layout) throw irregular();
    const [easts, norths] = [new Set<number>(), new Set<number>()];
    let points = 0;
    await eachPoint(source, layout, (x, y) => {
      if (easts.add(x).size > MAX_LINES_EACH_WAY || norths.add(y).size > MAX_LINES_EACH_WAY)
        throw irregular();
      points++;
    });
    const [east, north] = [axisOf(easts), axisOf(norths)];
    const [width, height] = [east.count, north.count];
    if (width * height > 50 * points) throw irregular();
    assertWithin('cells', width * height);

    async function load(): Promise<Float32Array> {
      const grid = new Float32Array(width * height).fill(NaN);
      await eachPoint(source, layout!, (x, y, value) => {
        grid[
          Math.round((north.last - y) / north.step) * width +
            Math.round((x - east.first) / east.step)
        ] = value;
      });
      return grid;
    }
    async function read(window: Window): Promise<Float32Array> {
      const values = new Float32Array(window.width * window.height);
      const grid = await context.blocks.get(source, 4 * width * height, load);
      copyInto(values, window, grid, { left: 0, top: 0, width, height });
      return values;
    }
    const transform = northUp([east.first, north.last], east.step, north.step);
    const raster = { format: 'XYZ', unit: layout.unit, width, height, transform, read };
    return [await textRaster(raster, file, context)];
  },
};
