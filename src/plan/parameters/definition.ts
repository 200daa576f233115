export type Group =
  | 'general'
  | 'uplink'
  | 'margins'
  | 'cell'
  | 'downlink'
  | 'ground'
  | 'cover'
  | 'antenna'
  | 'capacity'
  | 'incident'
  | 'cost'
  | 'ledger';

interface Common {
  group: Group;
  label: string;
  help: string;
  /** Where the report gives the value that all presets share. */
  source?: string;
  /** A scenario file must state it. */
  required?: true;
  /** Given values that would mask this one, and so go back to being computed when it is set. */
  releases?: readonly string[];
}

export interface NumberParameter extends Common {
  unit: string;
  min: number;
  max: number;
  integer?: true;
  /** null: computed, unless the scenario gives a value. */
  default: number | null;
  /** The values of practical interest, for sliders and sweeps. */
  usual: readonly [from: number, to: number, step: number];
  /** A plausible error either way, for the tornado chart. */
  uncertainty?: number | { percent: number };
}

export interface ChoiceParameter extends Common {
  choices: Record<string, { label: string }>;
  default: string;
}

export type Parameter = NumberParameter | ChoiceParameter;
export type ParameterValue = number | string | null;

/** The plain values that a table of parameters describes. */
export type ValuesOf<Table> = {
  -readonly [Key in keyof Table]: Table[Key] extends { choices: infer Choices }
    ? keyof Choices
    : Table[Key] extends { default: null }
      ? number | null
      : number;
};

export function isChoice(parameter: Parameter): parameter is ChoiceParameter {
  return 'choices' in parameter;
}
