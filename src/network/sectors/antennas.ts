// Which pattern each sector has.
import type { Scenario, ScenarioClass } from '../../plan/scenario.ts';
import type { ParametricPattern, TabulatedPattern } from '../../radio/antennas/pattern.ts';
import { msg, type Message } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import type { Sites } from '../sites.ts';

/** `3gpp` takes its shape from the scenario. */
export type Antenna = '3gpp' | TabulatedPattern;

export interface Antennas {
  /** For every sector; with `named`, for those that name no antenna. */
  all?: Antenna | undefined;
  /** For the sectors that name one: by its file's name, or the name inside. */
  named?: NamedPattern[] | undefined;
  /** Files among them that could not be read. A sector that names one is refused with its fault. */
  broken?: BrokenPattern[] | undefined;
}

export type NamedPattern = TabulatedPattern & { file?: string | undefined };

export interface BrokenPattern {
  name: string;
  file: string;
  fault: Message;
}

type Candidate = NamedPattern | BrokenPattern;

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
function candidatesFor(name: string, all: Candidate[]): Candidate[] {
  const rules: ((pattern: Candidate) => boolean)[] = [
    ({ file }) => file !== undefined && (file === name || stem(file) === name),
    (pattern) => pattern.name === name,
    ({ file }) => file !== undefined && [plain(file), plain(stem(file))].includes(plain(name)),
    (pattern) => plain(pattern.name) === plain(name),
    (pattern) => typeNumber(pattern.name) === typeNumber(name),
  ];
  const rule = rules.find((test) => all.some(test));
  const found = rule ? all.filter(rule) : [];
  // Copies of one file are one pattern.
  const contentOf = (pattern: Candidate) => JSON.stringify({ ...pattern, file: null });
  return [...new Map(found.map((pattern) => [contentOf(pattern), pattern])).values()];
}

function lookUp(name: string, { named = [], broken = [] }: Antennas): Antenna | undefined {
  const found = candidatesFor(name, [...named, ...broken]);
  const [first] = found;
  if (!first) return plain(name) === '3gpp' ? '3gpp' : undefined;
  if (found.length === 1) {
    if ('fault' in first) throw new InputError('bad-file', first.fault, { field: 'antennas' });
    return first;
  }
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
export function antennaFor(antennas: Antennas, name: string | undefined): Antenna {
  const { all, named } = antennas;
  if (!named || !name) return all ?? '3gpp';
  const known = lookedUp.get(named) ?? new Map<string, Antenna>();
  const antenna = known.get(name) ?? lookUp(name, antennas);
  if (!antenna) throw noFile([name]);
  lookedUp.set(named, known.set(name, antenna));
  return antenna;
}

export function antennaNames({ sectors = [] }: Sites): string[] {
  return [...new Set(sectors.flat().flatMap(({ antenna }) => antenna || []))];
}

export function assertPatternsFor(sites: Sites, antennas: Antennas): void {
  if (!antennas.named) return;
  const missing = antennaNames(sites).filter((name) => !lookUp(name, antennas));
  if (missing.length > 0) throw noFile(missing);
}

/** Without the files that none of the lists names. */
export function antennasUsedBy(lists: Sites[], antennas: Antennas): Antennas {
  const { all, named } = antennas;
  const used = new Set(lists.flatMap(antennaNames).map((name) => lookUp(name, antennas)));
  return { ...(all && { all }), ...(named && { named: named.filter((one) => used.has(one)) }) };
}
