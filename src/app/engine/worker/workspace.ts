// What the engine's worker holds between jobs.
import { workingIndexes, workingSites, type NamedSites } from '../../../formats/project.ts';
import { Area } from '../../../geo/area.ts';
import type { Ground } from '../../../geo/ground/ground.ts';
import { loadTurf } from '../../../geo/lattices/turf.ts';
import { layGrid, type Grid } from '../../../network/grid/grid.ts';
import {
  networkOf,
  onGround,
  withAntennas,
  withSites,
  type Network,
} from '../../../network/network.ts';
import type { Antennas } from '../../../network/sectors/antennas.ts';
import { needsPopulation } from '../../../plan/plan.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import type { PackedGround } from '../../state/terrain.ts';
import { addPopulation, fetchArea } from '../data.ts';
import type { InputName, Inputs } from '../inputs.ts';
import { unpackGround } from '../packed-ground.ts';

// Enough for the plan in hand and both sides of a comparison.
const KEPT_GRIDS = 3;

class Workspace {
  readonly area: Area;
  list: NamedSites | undefined;
  /** What the list is compared with; without one, the grid. */
  baseline: NamedSites | undefined;
  antennas: Antennas | undefined;
  routes: Inputs['routes'];
  drill: Inputs['drill'];
  #packed: PackedGround | undefined;
  #ground: Promise<Ground> | undefined;
  #own: { key: string; list: NamedSites; network: Network } | undefined;
  readonly #grids = new Map<string, Grid>();

  constructor(area: Area) {
    this.area = area;
  }

  async withPopulation(): Promise<this> {
    await addPopulation(this.area.data);
    return this;
  }

  async setGround(packed: PackedGround | undefined): Promise<void> {
    if (this.#ground) (await import('./path-crew.ts')).dismissCrew();
    [this.#packed, this.#ground] = [packed, undefined];
  }

  /** The same object until the terrain changes, since traced paths are kept by it. */
  async ground(): Promise<Ground | undefined> {
    return this.#packed && (this.#ground ??= unpackGround(this.#packed));
  }

  /** With the ground and the antennas, for counting reach. */
  async equipped<Plain extends Network>(network: Plain): Promise<Plain> {
    const { antennas } = this;
    return withAntennas(onGround(network, await this.ground()), antennas);
  }

  async grid(scenario: Scenario): Promise<Grid> {
    return this.equipped(await this.flatGrid(scenario));
  }

  /** The working sites of the active list, or else the grid. */
  async network(scenario: Scenario): Promise<Network> {
    return this.equipped(await this.flatNetwork(scenario));
  }

  /** For jobs that count no reach, and so need not wait for the ground. */
  async flatGrid(scenario: Scenario): Promise<Grid> {
    if (needsPopulation(scenario)) await this.withPopulation();
    if (scenario.lattice === 'turf') await loadTurf();
    const key = JSON.stringify(scenario);
    const grid = this.#grids.get(key) ?? layGrid(scenario, this.area);
    this.#grids.delete(key);
    this.#grids.set(key, grid);
    if (this.#grids.size > KEPT_GRIDS) this.#grids.delete(this.#grids.keys().next().value!);
    return grid;
  }

  async flatNetwork(scenario: Scenario): Promise<Network> {
    if (!this.list) return this.flatGrid(scenario);
    if (needsPopulation(scenario)) await this.withPopulation();
    const key = JSON.stringify(scenario);
    const { list } = this;
    const earlier = this.#own?.key === key ? this.#own : undefined;
    if (earlier?.list === list) return earlier.network;
    const network = earlier
      ? withSites(earlier.network, workingSites(list))
      : networkOf(scenario, this.area, workingSites(list));
    this.#own = { key, list, network };
    return network;
  }

  /** From a position in the network to one in the list, which has the switched-off sites too. */
  listIndexer(): (site: number) => number {
    const indexes = this.list?.off.length ? workingIndexes(this.list) : undefined;
    return (site) => indexes?.[site] ?? site;
  }
}

let current: Workspace | undefined;

export const workspace = () => current!;

/** Takes in each of the page's inputs. */
export const OPENERS: { [Name in InputName]: (value: Inputs[Name]) => unknown } = {
  async area(source) {
    const next = new Workspace(new Area(await fetchArea(source)));
    await current?.setGround(undefined);
    current = next;
  },
  list: (list) => void (workspace().list = list),
  ground: (packed) => workspace().setGround(packed),
  antennas: (antennas) => void (workspace().antennas = antennas),
  baseline: (list) => void (workspace().baseline = list),
  routes: (routes) => void (workspace().routes = routes),
  drill: (drill) => void (workspace().drill = drill),
};
