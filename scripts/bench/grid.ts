import { bbox, booleanPointInPolygon, centroid, hexGrid } from '@turf/turf';
import { Area, layGrid, preset, withValues } from '../../src/index.ts';
import { mosaic } from '../../src/network/grid/cells.ts';
import { areaData, scratch } from './inputs.ts';
import { aim, command, milliseconds, show, target } from './measure.ts';

export function benchGrid(): void {
  const scenario = preset('spanish');
  const area = new Area(areaData);
  const grid = layGrid(scenario, area);
  const withTurf = () =>
    grid.plan.classes.map(({ id, cellRangeKm }) => {
      const land = areaData.morphology.features.find(
        ({ properties }) => properties.morphology === id,
      )!;
      return hexGrid(bbox(land), cellRangeKm).features.filter((cell) =>
        booleanPointInPolygon(centroid(cell), land),
      );
    });
  const [turfMs, layMs] = [
    milliseconds(withTurf, 3),
    milliseconds(() => layGrid(scenario, area), 15),
  ];
  show(
    'Indexing the morphology',
    milliseconds(() => new Area(areaData)),
    'ms',
  );
  show('turf.hexGrid and booleanPointInPolygon, one offset', turfMs, 'ms');
  show('Laying the grid, 64 offsets', layMs, 'ms');
  target('Faster than Turf by', turfMs / layMs, '×', { atLeast: 20 });
  show(
    'Cutting the mosaic',
    milliseconds(() => [...mosaic(grid)]),
    'ms',
  );

  // 17.5 dB less is about ten times the cells.
  const dense = withValues(scenario, { extraMarginDb: 17.5 });
  const cellRatio = layGrid(dense, area).sites.lon.length / grid.sites.lon.length;
  const [baseMs, denseMs] = [scenario, dense].map((entry) =>
    milliseconds(() => [...mosaic(layGrid(entry, area))]),
  );
  target(
    `Time for grid and mosaic with ${cellRatio.toFixed(1)} times the cells`,
    denseMs! / baseMs!,
    '×',
    { atMost: 12 },
  );

  const { seconds, megabytes } = command(
    'grid',
    '--preset',
    'german',
    '--clip',
    '--out',
    scratch('grid.geojson'),
  );
  show('hexplan grid --clip', seconds, 's');
  aim('Its peak memory', megabytes, 'MB', { atMost: 300 });
}
