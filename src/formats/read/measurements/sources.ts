// What a row says of its transmitter and carrier.
import type { LevelKind, Source, Technology } from '../../../network/calibration/measurements.ts';
import { SURVEY_FIELDS } from '../../../network/calibration/options.ts';
import { DIPOLE_DBI } from '../../../radio/antennas/pattern.ts';
import { msg, type Message } from '../../../text/message.ts';
import { requireColumn, type ColumnName } from '../containers/table/columns.ts';
import { columnsWhere, wordsOf } from '../containers/table/headers.ts';
import { channelMhz, technologyOf } from './channels.ts';
import { figureAndUnit, inDbm, inMetres, inMhz, numberIn } from './figures.ts';
import type { Preamble } from './preamble.ts';
import { ofSameCell, technologyIn } from './same-cell.ts';
import { ADJUSTED, NAMES_ERP, ROLE_HEADERS, type Role } from './words.ts';

const CELLS_PER_NODE = 256;
/** An antenna that is not said to be the mast's or the device's is the mast's from this height. */
const MAST_FROM_M = 5;
const MAX_PCI = 503;
const IDENTITIES: Role[] = ['siteName', 'siteId', 'cellName', 'cellId', 'pci'];
/** True and false only say whether a cell serves. */
export const MISSING = /^(-+|n\/?a|null|none|nan|unknown|true|false|-1|2147483647|\?)?$/i;
const BLOCKS_BY_MHZ = new Map([
  [1.4, 6],
  [3, 15],
  [5, 25],
  [10, 50],
  [15, 75],
  [20, 100],
]);

export interface SourceOptions {
  /** null: use none. */
  siteColumn?: ColumnName | null | undefined;
  cellColumn?: ColumnName | null | undefined;
}

/** Where each role is found: in a column, or once for all rows. */
export type Roles = Partial<Record<Role, { header: string; column?: number; text?: string }>>;

/** `level` is the header of the measured figure. */
export function rolesOf(
  headers: string[],
  level: string,
  preamble: Preamble,
  options: SourceOptions,
): Roles {
  const roles: Roles = {};
  for (const [role, tests] of Object.entries(ROLE_HEADERS) as [
    Role,
    (typeof ROLE_HEADERS)[Role],
  ][]) {
    const column = ofSameCell(
      headers,
      columnsWhere(headers, tests),
      level,
      IDENTITIES.includes(role),
    );
    const [line] = columnsWhere(preamble.keys, tests);
    if (column !== undefined) roles[role] = { header: headers[column]!, column };
    else if (line !== undefined)
      roles[role] = { header: preamble.keys[line]!, text: preamble.values[line]! };
  }
  // Beside an LTE anchor, a row's technology is not that of NR's own column.
  if (technologyIn(level) === 'NR') roles.technology = { header: level, text: 'NR' };
  // A measured noise floor changes from row to row, and is not the receiver's.
  if (roles.noiseFloor?.column !== undefined) delete roles.noiseFloor;
  function give(name: ColumnName | null | undefined, role: Role, others: Role[]): void {
    if (name === undefined) return;
    for (const other of [role, ...others]) delete roles[other];
    const column = name === null ? -1 : requireColumn(headers, name);
    if (column >= 0) roles[role] = { header: headers[column]!, column };
  }
  give(options.siteColumn, 'siteId', ['siteName']);
  give(options.cellColumn, 'cellId', ['cellName', 'pci']);
  return roles;
}

/** Spreadsheets make 6,300 or 6300.0 of a whole number. */
function plainId(text: string): string {
  if (/^[1-9]\d{0,2}([.,\s]\d{3})+$/.test(text)) return text.replace(/\D/g, '');
  return text.replace(/^(\d+)[.,]0$/, '$1');
}

/** An LTE cell's identity is 256 times its node's, plus its own number. Lists have it either way. */
function identities(
  node: string,
  cell: string,
  isLte: boolean,
): { sites: string[]; cells: string[] } {
  const [nodeNumber, number] = [node, cell].map((text) =>
    /^\d{1,9}$/.test(text) ? Number(text) : NaN,
  ) as [number, number];
  // Some logs call the PCI a cell identity.
  if (isLte && number >= (node ? CELLS_PER_NODE : MAX_PCI + 1)) {
    const [own, local] = [
      String(Math.floor(number / CELLS_PER_NODE)),
      String(number % CELLS_PER_NODE),
    ];
    return { sites: [node, own], cells: [cell, `${own}-${local}`, local] };
  }
  const whole =
    isLte && nodeNumber + number >= 0 ? String(CELLS_PER_NODE * nodeNumber + number) : '';
  return { sites: [node], cells: [node && cell && `${node}-${cell}`, whole, cell] };
}

/** Logs write 10, 10 MHz, MHZ_10 or, in kHz, 10000. */
function blocksIn(bandwidth: string): number | undefined {
  const figure = numberIn(bandwidth.replace(/^MHZ_/i, '').replace('_', '.'));
  return BLOCKS_BY_MHZ.get(figure) ?? BLOCKS_BY_MHZ.get(figure / 1000);
}

/** The channels of LTE and NR do not overlap, and nothing else has an RSRP. */
function technologyOn(channel: number, kind: LevelKind | undefined): Technology | undefined {
  const possible: Technology[] = kind === 'rsrp' ? ['LTE', 'NR'] : kind === 'total' ? ['GSM'] : [];
  return possible.find((technology) => channelMhz(technology, channel));
}

/** Or why the row cannot be used. */
export function sourceOf(
  roles: Roles,
  row: string[],
  movingSends: boolean | undefined,
  kind: LevelKind | undefined,
): Source | Message {
  let fault: Message | undefined;
  function text(role: Role): string {
    const { column, text: stated = '' } = roles[role] ?? {};
    const cell = column === undefined ? stated : (row[column] ?? '');
    return MISSING.test(cell) ? '' : cell;
  }
  function amount(
    role: Role,
    { min, max }: { min: number; max: number },
    convert = (value: number, _header: string) => value,
  ) {
    if (!text(role)) return undefined;
    const { header } = roles[role]!;
    const [figure, unit] = figureAndUnit(text(role), header);
    const value = convert(figure, unit);
    if (value >= min && value <= max) return value;
    fault = msg('has "{text}" for "{header}", which cannot be used', {
      text: text(role).slice(0, 20),
      header,
    });
    return undefined;
  }

  const channelNumber = numberIn(plainId(text('channel')));
  const technology =
    technologyOf(text('technology')) ??
    technologyOf(roles.channel?.header ?? '') ??
    technologyOn(channelNumber, kind);
  const channel = technology && text('channel');
  const frequencyMhz =
    amount('frequency', SURVEY_FIELDS.frequencyMhz, inMhz) ??
    (channel ? channelMhz(technology, channelNumber) : undefined);
  if (channel && frequencyMhz === undefined)
    return msg('has an unknown {technology} channel, {channel}', {
      channel: channel.slice(0, 20),
      technology,
    });
  const heightsM = (['txHeight', 'rxHeight'] as const).map((role) =>
    amount(role, SURVEY_FIELDS.deviceHeightM, inMetres),
  );
  // Paths are the same both ways, so with nothing else to go by, the higher end is the mast.
  const [mastHeightM, deviceHeightM] =
    (movingSends ?? heightsM[1]! > heightsM[0]!) ? heightsM.toReversed() : heightsM;
  const antennaM = amount('antennaHeight', SURVEY_FIELDS.deviceHeightM, inMetres);
  const isMast = antennaM! >= MAST_FROM_M;
  const eirpWords = wordsOf(roles.eirp?.header ?? '');
  const isLte = technology === 'LTE' || (!technology && /^eci$/i.test(roles.cellId?.header ?? ''));
  const { sites, cells } = identities(
    plainId(text('siteId') || text('siteName')),
    plainId(text('cellId') || text('cellName')),
    isLte,
  );
  const source = {
    siteNames: [...new Set([text('siteName'), ...sites, text('siteId')])].filter(Boolean),
    cellNames: [...new Set([text('cellName'), ...cells, text('cellId')])].filter(Boolean),
    pci: plainId(text('pci')) || undefined,
    technology,
    frequencyMhz,
    // An LTE cell has one channel, while other radios hop.
    band: (text('band') || (kind === 'rsrp' ? text('carrier') : '')).slice(0, 20) || undefined,
    blocks:
      amount('blocks', SURVEY_FIELDS.blocks) ??
      (technology === 'NR' ? undefined : blocksIn(text('bandwidth'))),
    eirpDbm: amount(
      'eirp',
      SURVEY_FIELDS.eirpDbm,
      (value, unit) => inDbm(value, unit) + (NAMES_ERP(eirpWords) ? DIPOLE_DBI : 0),
    ),
    receiverGainDb: ADJUSTED(eirpWords)
      ? undefined
      : amount('receiverGain', SURVEY_FIELDS.receiverGainDb),
    noiseFloorDbm: amount('noiseFloor', SURVEY_FIELDS.floorDbm),
    mastHeightM: mastHeightM ?? (isMast ? antennaM : undefined),
    deviceHeightM: deviceHeightM ?? (isMast ? undefined : antennaM),
  };
  return fault ?? source;
}
