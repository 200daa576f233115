// What the user can say about measurements. Each overrides what the file and the site list say.
import type { NumberParameter } from '../../plan/parameters/definition.ts';
import { CLASS_PARAMETERS, SCENARIO_PARAMETERS } from '../../plan/parameters/index.ts';
import { readValue } from '../../plan/parameters/validation.ts';

const ranged = (unit: string, min: number, max: number) =>
  ({
    group: 'general',
    unit,
    min,
    max,
    default: null,
    usual: [min, Math.min(max, 999), 1],
  }) as const;
const like = ({ unit, min, max }: NumberParameter) => ranged(unit, min, max);

export const SURVEY_FIELDS = {
  eirpDbm: {
    ...ranged('dBm', -30, 100),
    label: 'EIRP of the transmitter',
    help: 'Of the whole carrier, at the peak of the beam.',
  },
  receiverGainDb: {
    ...ranged('dB', -60, 60),
    label: 'Gain of the receiver',
    help: 'Its antenna, less its cable and the vehicle.',
  },
  blocks: {
    ...ranged('', 1, 275),
    integer: true,
    label: 'Blocks in the measured carrier',
    help: 'For RSRP: 25, 50 or 100 for 5, 10 or 20 MHz.',
  },
  frequencyMhz: {
    ...like(SCENARIO_PARAMETERS.frequencyMhz),
    label: 'Measured frequency',
    help: 'Unless given: the file’s, or else the scenario’s.',
  },
  mastHeightM: {
    ...like(CLASS_PARAMETERS.mastHeightM),
    label: 'Height of the fixed end',
    help: 'Unless given: the file’s, the site list’s, or else the class’s.',
  },
  deviceHeightM: {
    ...ranged('m', 0.1, 1000),
    label: 'Height of the moving end',
    help: 'Unless given: the file’s, or else the class’s.',
  },
  floorDb: {
    ...ranged('dB', 40, 250),
    label: 'Floor, as a loss',
    help: 'The greatest loss that the receiver could measure.',
  },
  floorDbm: {
    ...ranged('dBm', -180, -20),
    label: 'Floor, as a level',
    help: 'The weakest level that the receiver could measure.',
  },
  squareM: {
    ...ranged('m', 10, 1000),
    label: 'Side of the squares',
    help: 'Rows within one are averaged. Unless given: 50 m.',
  },
} as const satisfies Record<string, NumberParameter>;

export type SurveyField = keyof typeof SURVEY_FIELDS;

export interface SurveyOptions extends Partial<Record<SurveyField, number | undefined>> {
  /** Sectors that state no power have that of the scenario's budget. */
  powerFromBudget?: boolean | undefined;
  /** The site or sector of rows that name none, or `nearest`. */
  site?: string | undefined;
  /** The one to use of a file with several, such as `1800` or `LTE 1800`. */
  band?: string | undefined;
  /** The class of the places off the map. By default their land cover's, or else the largest. */
  classId?: string | undefined;
}

export function assertFields(options: SurveyOptions): void {
  for (const [field, parameter] of Object.entries(SURVEY_FIELDS))
    readValue(parameter, field, options[field as SurveyField] ?? null);
}
