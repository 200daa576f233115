// Which pattern each sector has.
import type { Scenario, ScenarioClass } from '../../plan/scenario.ts';
import type { ParametricPattern, TabulatedPattern } from '../../radio/antennas/pattern.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import type { Sites } from '../sites.ts';

/** `3gpp` takes its shape from the scenario. */
export type Antenna = '3gpp' | TabulatedPattern;

export interface Antennas {
  /** For every sector; with `named`, for those that name no antenna. */
  all?: Antenna | undefined;
  /** For the sectors that name one: by its file's name, or the name inside. */
  named?: NamedPattern[] | undefined;
}

export type NamedPattern = TabulatedPattern & { file?: string | undefined };

const SHOWN_NAMES = 5;

/** `entry` is the class of the site, whose budget gives the gain unless the scenario states one. */
export function parametricPattern(scenario: Scenario, entry: ScenarioClass): ParametricPattern {
  const { horizontalWidthDeg, verticalWidthDeg, tiltDeg, frontToBackDb, sideLobeDb } = scenario;
  return {
    kind: 'parametric',
    name: '3gpp',
    gainDbi: scenario.patternGainDbi ?? entry.antennaGainDbi,
    horizontalWidthDeg,
    verticalWidthDeg,
    tiltDeg,
    frontToBackDb,
    sideLobeDb,
  };
}

const plain = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}+]/gu, '');
const stem = (file: string) => file.replace(/\.[a-z]\w{1,3}$/i, '');
/** Lists put the maker before a type number: K80010664, Kathrein 80010664. */
const typeNumber = (name: string) => plain(name).replace(/^\p{L}+(?=\d{6,}$)/u, '');

/** The patterns that answer to a name, by the strictest rule that finds any. */
function candidatesFor(name: string, named: NamedPattern[]): NamedPattern[] {
  const rules: ((pattern: NamedPattern) => boolean)[] = [
    ({ file }) => file !== undefined && (file === name || stem(file) === name),
    (pattern) => pattern.name === name,
    ({ file }) => file !== undefined && plain(stem(file)) === plain(stem(name)),
    (pattern) => plain(pattern.name) === plain(name),
    (pattern) => typeNumber(pattern.name) === typeNumber(name),
  ];
  return rules.map((rule) => named.filter(rule)).find((found) => found.length > 0) ?? [];
}

function lookUp(name: string, named: NamedPattern[]): Antenna | undefined {
  const found = candidatesFor(name, named);
  if (found.length <= 1) return found[0] ?? (plain(name) === '3gpp' ? '3gpp' : undefined);
  const files = found.slice(0, SHOWN_NAMES).map((pattern) => pattern.file ?? pattern.name);
  throw new InputError(
    'ambiguous',
    msg('Several patterns answer to the antenna "{name}": {files}. Name the file in the list.', {
      name,
      files: files.join(', '),
    }),
    { field: 'antennas', value: name },
  );
}

function noFile(names: string[]): InputError {
  const shown = names.slice(0, SHOWN_NAMES).map((name) => `"${name}"`);
  return new InputError(
    'bad-value',
    msg('The list names antennas that have no pattern file: {names}.', {
      names: [...shown, ...(names.length > SHOWN_NAMES ? ['…'] : [])].join(', '),
    }),
    { field: 'antennas', value: names },
  );
}

const lookedUp = new WeakMap<NamedPattern[], Map<string, Antenna>>();

/** Sectors that name none take `all`, or else the 3GPP pattern. */
export function antennaFor({ all, named }: Antennas, name: string | undefined): Antenna {
  if (!named || !name) return all ?? '3gpp';
  const known = lookedUp.get(named) ?? new Map<string, Antenna>();
  const antenna = known.get(name) ?? lookUp(name, named);
  if (!antenna) throw noFile([name]);
  lookedUp.set(named, known.set(name, antenna));
  return antenna;
}

export function antennaNames({ sectors = [] }: Sites): string[] {
  return [...new Set(sectors.flat().flatMap(({ antenna }) => antenna || []))];
}

export function namesWithoutFile(sites: Sites, named: NamedPattern[]): string[] {
  return antennaNames(sites).filter((name) => !lookUp(name, named));
}

export function assertPatternsFor(sites: Sites, { named }: Antennas): void {
  const missing = named ? namesWithoutFile(sites, named) : [];
  if (missing.length > 0) throw noFile(missing);
}
