// The signal's layers as pictures.
import type { Frame } from '../../../geo/raster.ts';
import type { Network } from '../../../network/network.ts';
import { signalFieldWork, type SignalField } from '../../../network/signal/field.ts';
import type { SignalLayer } from '../../../network/signal/layers.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { bandOf } from '../../map/scales.ts';
import { CELL_COLOURS, SIGNAL_SCALES, UNSERVED_COLOUR } from '../../map/layers/signal/scales.ts';
import { compute } from '../worker/job.ts';
import { paintReach } from '../worker/paint-reach.ts';
import { pixel, type Viewport } from '../worker/paint.ts';
import { workspace } from '../worker/workspace.ts';

// Each cell of a picture sums every site that it hears, so many sites get coarser cells.
const PATHS = { flat: 1.5e7, ground: 6e6 };
const MOST_SITES_HEARD = 120;
const MAX_CELLS = 4e5;
// A coarse picture and a sharp one. Another layer or load needs no new paths.
const KEPT_FIELDS = 2;

let kept: { key: string; network: Network; field: SignalField<Frame> }[] = [];

async function fieldOf(network: Network, frame: Frame): Promise<SignalField<Frame>> {
  const key = JSON.stringify([network.scenario, frame.size, frame.cellKm, frame.toKm(0, 0)]);
  const inputs = ['sites', 'ground', 'antennas'] as const;
  kept = kept.filter((entry) => inputs.every((input) => entry.network[input] === network[input]));
  const found = kept.find((entry) => entry.key === key);
  if (found) return found.field;
  const field = await compute(signalFieldWork(network, frame));
  kept = [{ key, network, field }, ...kept].slice(0, KEPT_FIELDS);
  return field;
}

function colourer(layer: SignalLayer, opacity: number): (value: number) => number {
  const scale = layer === 'server' ? undefined : SIGNAL_SCALES[layer];
  const colours = (scale?.colours ?? CELL_COLOURS).map((colour) => pixel(colour, opacity));
  // By number, so that the sectors of a site differ.
  return (value) => colours[scale ? bandOf(scale, value) : value % colours.length]!;
}

export async function picture(
  viewport: Viewport,
  scenario: Scenario,
  layer: SignalLayer,
  load: number,
) {
  const network = await workspace().network(scenario);
  const heard = Math.min(MOST_SITES_HEARD, network.sites.lon.length);
  const cells = Math.min(MAX_CELLS, PATHS[network.ground ? 'ground' : 'flat'] / heard);
  const colourOf = colourer(layer, 0.78);
  const unserved = pixel(UNSERVED_COLOUR, 0.45);
  async function painterFor(frame: Frame) {
    const field = await fieldOf(network, frame);
    const values = field.layer(layer, load);
    return (at: number) => {
      if (field.classIndex[at]! < 0) return 0;
      const isShown = layer === 'rsrp' ? !Number.isNaN(values[at]) : field.isInReach(at);
      return isShown ? colourOf(values[at]!) : unserved;
    };
  }
  return paintReach(network, viewport, painterFor, 'signal', cells);
}
