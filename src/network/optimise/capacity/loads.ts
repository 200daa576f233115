import type { Demand } from './demand.ts';

/** The samples that a site reaches, and its margin at each. */
export interface Row {
  samples: Int32Array;
  marginDb: Float32Array;
}

const excess = (load: number) => Math.max(0, load - 1);

/** Each sample's traffic on its best server. A site's load is 1 when it is as full as the scenario allows. */
export class Loads {
  /** By site, in the order that they were added. */
  readonly bySite: number[] = [];
  /** By sample; -1 out of reach. */
  readonly server: Int32Array;
  /** By sample, what a site needs to become its server. */
  readonly marginDb: Float32Array;
  readonly #demand: Demand;

  constructor(demand: Demand) {
    this.#demand = demand;
    this.server = new Int32Array(demand.points.xKm.length).fill(-1);
    this.marginDb = new Float32Array(this.server.length);
  }

  /** Visits the samples that a site would take over: with their server, their load on it, and on the site. */
  #takeOver(
    { samples, marginDb }: Row,
    visit: (at: number, server: number, shed: number, taken: number) => void,
  ): void {
    const { loadOf } = this.#demand;
    for (let at = 0; at < samples.length; at++) {
      const sample = samples[at]!;
      const [server, nowDb] = [this.server[sample]!, this.marginDb[sample]!];
      if (server < 0 || marginDb[at]! > nowDb)
        visit(at, server, loadOf(sample, nowDb), loadOf(sample, marginDb[at]!));
    }
  }

  add(row: Row): void {
    const site = this.bySite.push(0) - 1;
    this.#takeOver(row, (at, server, shed, taken) => {
      if (server >= 0) this.bySite[server]! -= shed;
      this.bySite[site]! += taken;
      this.server[row.samples[at]!] = site;
      this.marginDb[row.samples[at]!] = row.marginDb[at]!;
    });
  }

  /** How much less overload there would be with this site. */
  relief(row: Row): number {
    const shedBy = new Map<number, number>();
    let own = 0;
    this.#takeOver(row, (_, server, shed, taken) => {
      if (server >= 0) shedBy.set(server, (shedBy.get(server) ?? 0) + shed);
      own += taken;
    });
    let relief = -excess(own);
    for (const [server, shed] of shedBy)
      relief += excess(this.bySite[server]!) - excess(this.bySite[server]! - shed);
    return relief;
  }

  /** Of the sample on its server. */
  loadOf(sample: number): number {
    return this.#demand.loadOf(sample, this.marginDb[sample]!);
  }
}
