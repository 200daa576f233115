import { floatGeoTiff } from '../../../formats/write/float-tiff.ts';
import { signalRasterWork } from '../../../formats/write/signal-tiff.ts';
import { sinrComparisonWork } from '../../../network/optimise/outcome/sinr.ts';
import type { SignalLayer } from '../../../network/signal/layers.ts';
import { signalWork } from '../../../network/signal/signal.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { compute } from '../worker/job.ts';
import { workspace } from '../worker/workspace.ts';

export async function figures(scenario: Scenario, load: number) {
  const network = await (await workspace().withPopulation()).network(scenario);
  const inList = workspace().listIndexer();
  const result = await compute(signalWork(network, { load }));
  return { ...result, cells: result.cells.map((cell) => ({ ...cell, site: inList(cell.site) })) };
}

export async function againstGrid(scenario: Scenario) {
  return compute(sinrComparisonWork(await workspace().network(scenario)));
}

export async function geoTiff(scenario: Scenario, layer: SignalLayer, load: number) {
  const network = await workspace().network(scenario);
  const { raster } = await compute(signalRasterWork(network, { layer, load }));
  return new Blob([new Uint8Array(await floatGeoTiff(raster))]);
}
