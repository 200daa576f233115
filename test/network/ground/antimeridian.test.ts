import proj4 from 'proj4';
import { expect, test } from 'vitest';
import {
  Area,
  coverage,
  networkOf,
  onGround,
  ownArea,
  preset,
  readGround,
  readPolygons,
  withRim,
} from '../../../src/index.ts';
import { box, bytes, collection, feature } from '../../support/areas.ts';
import { file } from '../../support/terrain-files.ts';
import { northUpTiff, projected } from '../../support/tiff.ts';

/** The same island and hills in any UTM zone, with the land ending just short of the zone's edge. */
async function reachBeside(zone, edgeLon, side) {
  const lon = edgeLon + 0.16 * side;
  const code = 32700 + zone;
  const [x, y] = proj4(`+proj=utm +zone=${zone} +south +datum=WGS84`, [lon, -17]).map(Math.round);
  const hills = northUpTiff([x - 30_000, y + 30_000], 200, {
    width: 300,
    height: 300,
    type: 'Int16',
    keys: projected(code),
    at: (column, row) => 300 + 150 * Math.sin(column / 6) * Math.cos(row / 9),
  });
  const land = feature({ morphology: 'open' }, box(lon - 0.15, -17.15, lon + 0.15, -16.85));
  const area = new Area(
    ownArea({ name: 'Island', morphology: await readPolygons(bytes(collection(land))) }).data,
  );
  const bounds = withRim(area.boundsDegrees, 30);
  const ground = await readGround({ terrain: [file('hills.tif', hills)] }, { bounds });
  const network = networkOf(preset('spanish'), area, { lon: [lon], lat: [-17] });
  return coverage(onGround(network, ground));
}

test.each([
  ['west', [60, 180, -1], [59, 174, -1]],
  ['east', [1, -180, 1], [2, -174, 1]],
])('land just %s of the antimeridian has the reach that it has elsewhere', async (_, at, away) => {
  const [beside, elsewhere] = [await reachBeside(...at), await reachBeside(...away)];
  expect(beside.ground.missingShare).toBe(0);
  expect(elsewhere.areaShare).toBeLessThan(0.9);
  expect(beside.areaShare).toBeCloseTo(elsewhere.areaShare, 2);
});
