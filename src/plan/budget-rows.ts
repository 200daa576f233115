// The budget as a sheet, in the order of the report's Table 3. The form and every export follow it.
import { GROUPS, PARAMETERS, unitOf, type ParameterKey } from './parameters/index.ts';
import type { ClassPlan } from './plan.ts';
import type { Scenario } from './scenario.ts';

interface Row {
  label: string;
  unit: string;
  /** Its formula or meaning. */
  help: string;
  decimals: number;
  /** Rows that have no bearing on a scenario are left out. */
  applies?: (scenario: Scenario) => boolean;
}

export interface InputRow extends Row {
  key: ParameterKey;
}

export interface ResultRow extends Row {
  /** A number, or a phrase to translate. */
  value(result: ClassPlan): number | string | null;
  emphasis?: true;
}

export type BudgetRow = InputRow | ResultRow;

export interface BudgetSection {
  label: string;
  rows: BudgetRow[];
}

export const TERMS = {
  uplink: { label: 'Uplink' },
  downlink: { label: 'Downlink' },
  coverage: { label: 'Coverage' },
  capacity: { label: 'Capacity' },
};

export function inputRow(key: ParameterKey, applies?: Row['applies']): InputRow {
  const { label, help } = PARAMETERS[key];
  const whole = [
    'resourceBlocks',
    'uplinkRateKbps',
    'downlinkRateKbps',
    'areaKm2',
    'inhabitants',
    'existingSites',
  ].includes(key);
  return {
    key,
    label,
    help,
    unit: unitOf(key),
    decimals: whole ? 0 : 1,
    ...(applies && { applies }),
  };
}

const inputs = (...keys: ParameterKey[]) => keys.map((key) => inputRow(key));
const bothLinks = (scenario: Scenario) => scenario.links === 'both';
const usesModel = (model: string) => (scenario: Scenario) =>
  scenario.classes.some((entry) => entry.model === model);
const indoors = (scenario: Scenario) =>
  scenario.classes.some(({ building }) => building !== 'none');
const DB = { unit: 'dB', decimals: 1 };
const COUNT = { unit: '', decimals: 0 };

export function hasDemand(scenario: Scenario): boolean {
  return scenario.classes.some(
    (entry) => entry.demandKbpsPerKm2 > 0 || entry.demandKbpsPerInhabitant > 0,
  );
}

const UPLINK: BudgetRow[] = inputs(
  'eirpDbm',
  'antennaGainDbi',
  'cableLossDb',
  'noiseFigureDb',
  'sinrDb',
  'resourceBlocks',
  'uplinkRateKbps',
  'sensitivityDbm',
);

const MARGINS: BudgetRow[] = [
  ...inputs('fadingSigmaDb', 'otherSigmaDb'),
  {
    label: 'Combined σ',
    help: '√(σ of slow fading² + σ of other losses²)',
    ...DB,
    value: ({ margins }) => margins.totalSigmaDb,
  },
  ...inputs(
    'edgeAvailabilityPercent',
    'areaAvailabilityPercent',
    'fadingMarginDb',
    'interferenceMarginDb',
    'handoverGainDb',
    'building',
  ),
  {
    label: 'Building entry',
    help: 'The median of ITU-R P.2109. Its spread is in the fading margin.',
    ...DB,
    applies: indoors,
    value: ({ margins }) => margins.buildingEntryDb,
  },
  inputRow('otherLossesDb'),
  inputRow(
    'unitemisedLossDb',
    (scenario) =>
      !!scenario.basedOn?.startsWith('spanish') ||
      scenario.classes.some((entry) => entry.unitemisedLossDb > 0),
  ),
  inputRow('extraMarginDb'),
  {
    label: 'Maximum path loss, uplink',
    help: 'EIRP + antenna gain − cable loss − sensitivity − margins + handover gain − losses',
    ...DB,
    emphasis: true,
    value: ({ uplink }) => uplink.maxPathLossDb,
  },
];

const DOWNLINK: BudgetRow[] = [
  inputRow('basePowerDbm'),
  {
    label: 'Base station EIRP',
    help: 'Power + antenna gain − cable loss',
    ...DB,
    unit: 'dBm',
    value: ({ downlink }) => downlink?.eirpDbm ?? null,
  },
  ...inputs('deviceGainDbi', 'deviceNoiseFigureDb', 'downlinkSinrDb', 'downlinkRateKbps'),
  {
    label: 'Device sensitivity',
    help: 'As in the uplink, over the whole carrier.',
    ...DB,
    unit: 'dBm',
    value: ({ downlink }) => downlink?.sensitivityDbm ?? null,
  },
  inputRow('downlinkInterferenceMarginDb'),
  {
    label: 'Maximum path loss, downlink',
    help: 'EIRP + device gain − sensitivity − margins + handover gain − losses',
    ...DB,
    emphasis: true,
    value: ({ downlink }) => downlink?.maxPathLossDb ?? null,
  },
  {
    label: 'Weaker link',
    help: 'It sets the range.',
    ...COUNT,
    value: ({ limitingLink }) => TERMS[limitingLink].label,
  },
];

const CELL: BudgetRow[] = [
  inputRow('model'),
  inputRow('environment', usesModel('hata')),
  inputRow('interceptDb', usesModel('custom')),
  inputRow('slopeDbPerDecade', usesModel('custom')),
  inputRow('lineFrequencyMhz', usesModel('custom')),
  inputRow('lineMastHeightM', usesModel('custom')),
  inputRow('lineDeviceHeightM', usesModel('custom')),
  ...inputs('correctionDb', 'mastHeightM', 'deviceHeightM'),
  {
    label: 'Cell range',
    help: 'The distance at which the model reaches the maximum path loss.',
    unit: 'km',
    decimals: 2,
    emphasis: true,
    value: (result) => result.cellRangeKm,
  },
  inputRow('sectors'),
  {
    label: 'Cell area',
    help: 'The land that one site serves: by its range, or less where capacity limits.',
    unit: 'km²',
    decimals: 1,
    value: (result) => result.cellAreaKm2,
  },
  inputRow('areaKm2'),
  {
    label: 'Sites',
    help: 'Class area / cell area, rounded up.',
    ...COUNT,
    emphasis: true,
    value: (result) => result.sites,
  },
];

export const CAPACITY_ROWS: BudgetRow[] = [
  ...inputs('demandKbpsPerKm2', 'demandKbpsPerInhabitant', 'inhabitants', 'maxLoadPercent'),
  inputRow('downlinkDemandRatio', bothLinks),
  {
    label: 'Fuller link',
    help: 'The next two rows are this link’s.',
    ...COUNT,
    applies: bothLinks,
    value: ({ capacity }) => capacity && TERMS[capacity.link].label,
  },
  {
    label: 'Busy-hour demand',
    help: 'By area and by inhabitants together.',
    unit: 'Mbit/s',
    decimals: 0,
    value: ({ capacity }) => capacity && capacity.demandKbps / 1000,
  },
  {
    label: 'Cell throughput',
    help: 'Per sector. The harmonic mean of the TR 36.942 rate over the cell, for evenly spread users with all margins held.',
    unit: 'Mbit/s',
    decimals: 2,
    value: ({ capacity }) => capacity && capacity.cellThroughputKbps / 1000,
  },
  {
    label: 'Sites for capacity',
    help: 'Demand / (sectors × throughput × highest load), rounded up.',
    ...COUNT,
    value: ({ capacity }) => capacity && capacity.sites,
  },
  {
    label: 'Sites for coverage',
    help: 'Class area / site area at full range, rounded up.',
    ...COUNT,
    value: (result) => result.coverageSites,
  },
  {
    label: 'Limited by',
    help: 'The larger count is the plan’s, and the grid follows it.',
    ...COUNT,
    emphasis: true,
    value: ({ limitedBy }) => TERMS[limitedBy].label,
  },
];

export const GENERAL_ROWS: BudgetRow[] = inputs(
  'frequencyMhz',
  'carrierBlocks',
  'links',
  'areaSource',
  'lattice',
  'existingSites',
  'pathLossExponent',
);

export function applicable(rows: BudgetRow[], scenario: Scenario): BudgetRow[] {
  return rows.filter((row) => row.applies?.(scenario) ?? true);
}

export function budgetSections(scenario: Scenario): BudgetSection[] {
  const sections: [{ label: string }, BudgetRow[]][] = [
    [GROUPS.uplink, UPLINK],
    [GROUPS.margins, MARGINS],
    [GROUPS.downlink, bothLinks(scenario) ? DOWNLINK : []],
    [GROUPS.cell, CELL],
  ];
  return sections
    .map(([{ label }, rows]) => ({ label, rows: applicable(rows, scenario) }))
    .filter(({ rows }) => rows.length);
}
