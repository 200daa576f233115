// The terms of the median loss along measured paths, by the kernel that reach uses.
import type { Point } from '../../../geo/bounds.ts';
import { DegreeCells } from '../../../geo/degree-cells.ts';
import type { Ground } from '../../../geo/ground/ground.ts';
import { tileName } from '../../../geo/ground/known.ts';
import { hasGround } from '../../../geo/ground/lookup.ts';
import type { Plane } from '../../../geo/plane.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { MAX_STEPS } from '../../../radio/p1812/kernel/kernel.ts';
import { msg, type Message } from '../../../text/message.ts';
import type { Network } from '../../network.ts';
import { fitChart } from '../../paths/chart.ts';
import { openPaths } from '../../paths/paths.ts';
import { assertTraceable, pathSetup } from '../../paths/setup.ts';
import type { Link } from './links.ts';

const PROBE_KM = 0.5;

/** Bridged ground would be fitted as if it were real, so a path over a hole is left out. */
export function groundFault(
  { profileStepM }: Scenario,
  ground: Ground,
  [fromLon, fromLat]: Point,
  [toLon, toLat]: Point,
  distanceKm: number,
): Message | undefined {
  if ((1000 * distanceKm) / profileStepM > MAX_STEPS - 1)
    return msg('lies more steps from its site than a profile can have');
  const probes = Math.ceil(distanceKm / PROBE_KM);
  for (let probe = probes; probe > 0; probe--) {
    const lon = fromLon + ((toLon - fromLon) * probe) / probes;
    const lat = fromLat + ((toLat - fromLat) * probe) / probes;
    if (!hasGround(ground, lon, lat))
      return msg('has a path without terrain, in tile {tile}', { tile: tileName(lon, lat) });
  }
  return undefined;
}

interface Path {
  link: Link;
  eastKm: number;
  northKm: number;
  distanceKm: number;
  deviceHeightM: number;
  freeSpaceDb: number;
  diffractionDb: number;
}

/** Fills in the terms of paths of one link. `plane` is centred on its site, however far off the area is. */
export function traceTerms(
  { scenario, area }: Network,
  ground: Ground,
  plane: Plane,
  paths: Path[],
): void {
  const { frequencyMhz, mastHeightM } = paths[0]!.link;
  assertTraceable({ ...scenario, frequencyMhz });
  const setup = pathSetup(scenario, area, ground);
  const posts = new DegreeCells(plane, ground.heights.grid);
  const spanKm = paths.reduce((most, { distanceKm }) => Math.max(most, distanceKm), 1);
  const chart = fitChart((east, north) => posts.toCell(east, north), [0, 0], spanKm);

  function trace(diffractionWeight: number, take: (path: Path, lossDb: number) => void): void {
    const radio = { ...setup.radio, frequencyMhz, diffractionWeight, slopeDbPerDecade: 0 };
    const tracer = openPaths({ ...setup, radio });
    const { batch } = tracer;
    for (let first = 0; first < paths.length; first += batch.capacity) {
      const some = paths.slice(first, first + batch.capacity);
      some.forEach((path, at) => {
        batch.eastKm[at] = path.eastKm;
        batch.northKm[at] = path.northKm;
        batch.deviceHeightM[at] = path.deviceHeightM;
        batch.limitDb[at] = Infinity;
      });
      tracer.trace({ xKm: 0, yKm: 0, heightM: mastHeightM, chart }, some.length);
      some.forEach((path, at) => take(path, batch.lossDb[at]!));
    }
  }
  trace(0, (path, lossDb) => (path.freeSpaceDb = lossDb));
  trace(1, (path, lossDb) => (path.diffractionDb = lossDb - path.freeSpaceDb));
}
