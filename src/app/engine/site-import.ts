// A site list between being dropped and being imported, while the user corrects how it is read.
import type { Dataset, OpenOptions } from '../../formats/read/containers/dataset.ts';
import { openDataset } from '../../formats/read/containers/open.ts';
import {
  remarkText,
  sitesFromTable,
  siteTable,
  type SiteList,
  type SiteListOptions,
} from '../../formats/read/sites/site-list.ts';
import type { Area } from '../../geo/area.ts';
import { InputError } from '../../text/problems.ts';

const PREVIEW_ROWS = 5;
const PREVIEW_REMARKS = 50;

export type SiteChoices = Omit<SiteListOptions, 'area'>;

interface Opened {
  dataset: Dataset;
  /** Why its text may be garbled. */
  fault?: InputError;
}

/** Opens a file even if its code page is unclear, so that the user can see it and choose one. */
export async function openLeniently(bytes: Uint8Array, options: OpenOptions = {}): Promise<Opened> {
  try {
    return { dataset: await openDataset(bytes, options) };
  } catch (fault) {
    if (!(fault instanceof InputError) || fault.field !== 'encoding') throw fault;
    return { dataset: await openDataset(bytes, { ...options, encoding: 'windows-1252' }), fault };
  }
}

function understood({ sites, report }: SiteList) {
  const first = sites.lon.slice(0, PREVIEW_ROWS).map((lon, site) => ({
    lon,
    lat: sites.lat[site]!,
    heightM: sites.heightM[site]!,
    name: sites.name[site]!,
    sectors: sites.sectors?.[site] ?? [],
  }));
  const remarks = ['rejected', 'no-height', 'sector-value', 'outside', 'merged']
    .flatMap((kind) =>
      report.remarks.filter((remark) => remark.kind === kind).slice(0, PREVIEW_REMARKS),
    )
    .slice(0, PREVIEW_REMARKS)
    .map((remark) => ({ kind: remark.kind, text: remarkText(report.counts, remark) }));
  return { first, report: { ...report, remarks } };
}

export class SiteImport {
  /** As last previewed. */
  list: SiteList | undefined;
  readonly #bytes: Uint8Array;
  readonly #area: Area;
  #opened: Opened;
  #options: OpenOptions = {};

  constructor(bytes: Uint8Array, opened: Opened, area: Area) {
    [this.#bytes, this.#opened, this.#area] = [bytes, opened, area];
  }

  /** Only another code page or layer means opening the file again. */
  async #open({ encoding, sheet }: SiteChoices): Promise<Opened> {
    const layer = this.#opened.dataset.kind === 'features' ? sheet : undefined;
    if (encoding !== this.#options.encoding || layer !== this.#options.layer) {
      this.#opened = await openLeniently(this.#bytes, { encoding, layer });
      this.#options = { encoding, layer };
    }
    return this.#opened;
  }

  /** Gives the file's columns even where it cannot be read as it stands, so that the user can choose. */
  async preview(choices: SiteChoices) {
    const { dataset, fault } = await this.#open(choices);
    const table = siteTable(dataset, choices);
    const layers = (dataset.kind === 'features' && dataset.layers) || [];
    const source = {
      format: table.format,
      headers: table.headers,
      rows: table.rows.slice(0, PREVIEW_ROWS),
      columns: table.columns,
      sheets: dataset.kind === 'table' ? dataset.sheets.map(({ name }) => name) : layers,
    };
    try {
      if (fault) throw fault;
      this.list = await sitesFromTable(table, { ...choices, area: this.#area });
      return { ...source, ...understood(this.list) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...source, problem: error.detail };
    }
  }
}
