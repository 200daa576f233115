// A picture of reach. Over terrain it comes coarse first, and land without ground is hatched.
import type { Frame } from '../../../geo/raster.ts';
import { footprintsOf, tracedOf } from '../../../network/footprints/of-network.ts';
import type { Network } from '../../../network/network.ts';
import { showInterim } from './job.ts';
import {
  HATCHED,
  paintView,
  type Painter,
  type PainterFor,
  type Picture,
  type Viewport,
} from './paint.ts';

// Every cell costs paths, so there are fewer than pixels on a large screen.
const SHARP_CELLS = 6e5;
const COARSE_SIDE = 5;
// A picture that comes this soon needs none before it.
const SOON_MS = 400;

/** The latest sharp picture. The engine keeps its paths, and after an edit traces only what changed. */
let latest = {
  key: '',
  ground: undefined as WeakRef<object> | undefined,
  sites: 0,
  tookMs: Infinity,
};

function hatching({ area, scenario, ground }: Network, frame: Frame, paint: Painter): Painter {
  const { known } = tracedOf({ area, scenario }, ground);
  if (known.isComplete) return paint;
  const land = frame.mask(scenario.classes.map(({ id }) => area.shape(id)));
  const judged = Int8Array.from(land);
  known.clearUnknown(frame, judged);
  return (at, left, above) => (land[at] && judged[at]! < 0 ? HATCHED : paint(at, left, above));
}

/** `subject` tells pictures apart that need other paths. With `sharpCells`, a flat earth is costly too. */
export async function paintReach(
  network: Network,
  viewport: Viewport,
  painterFor: PainterFor,
  subject = '',
  sharpCells?: number,
): Promise<Picture | null> {
  const { area, ground, scenario } = network;
  if (!ground && !sharpCells) return paintView(area, viewport, painterFor);
  const { finestCellKm } = footprintsOf(network);
  const paintAt = (side: number) =>
    paintView(area, viewport, async (frame) => hatching(network, frame, await painterFor(frame)), {
      maxCells: (sharpCells ?? SHARP_CELLS) / side ** 2,
      finestCellKm: side * finestCellKm,
    });

  const [key, sites] = [JSON.stringify([subject, viewport, scenario]), network.sites.lon.length];
  const isAlike =
    latest.ground?.deref() === (ground ?? area) && Math.abs(sites - latest.sites) <= 1;
  const isEdit = isAlike && latest.key === key;
  if (!isEdit && !(isAlike && latest.tookMs < SOON_MS)) showInterim(await paintAt(COARSE_SIDE));
  const start = performance.now();
  const picture = await paintAt(1);
  latest = {
    key,
    ground: new WeakRef(ground ?? area),
    sites,
    tookMs: isEdit ? latest.tookMs : performance.now() - start,
  };
  return picture;
}
