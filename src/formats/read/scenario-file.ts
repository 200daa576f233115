import { isParameterKey, PARAMETER_KEYS, PARAMETERS, unitOf } from '../../plan/parameters/index.ts';
import { readValue } from '../../plan/parameters/validation.ts';
import { parseScenario, type Scenario } from '../../plan/scenario.ts';
import { msg } from '../../text/message.ts';
import { attempt, InputError } from '../../text/problems.ts';
import { assertNoProject, isObject, parseJson } from './containers/json.ts';
import { assertWithin, badFile } from './limits.ts';
import { decodeText } from './containers/text.ts';

const KEYS = new Map(
  [...PARAMETER_KEYS, 'version', 'name', 'basedOn', 'classes', 'id'].map((key) => [
    key.toLowerCase(),
    key,
  ]),
);

/** Reads a scenario as people edit it: any encoding and letter case, and values such as "7,5" or "35 m". */
export function readScenario(bytes: Uint8Array): Scenario {
  assertWithin('fileMb', bytes.length / 1e6);
  const json = parseJson(decodeText(bytes).text);
  assertNoProject(json);
  return parseScenario(tidy(json));
}

function tidy(json: unknown): unknown {
  if (!isObject(json)) return json;
  const entries = new Map<string, unknown>();
  for (const [typed, value] of Object.entries(json)) {
    const key = KEYS.get(typed.trim().toLowerCase()) ?? typed;
    if (entries.has(key)) throw badFile(msg('The key {key} appears twice.', { key }));
    if (key === 'classes' && Array.isArray(value)) entries.set(key, value.map(tidy));
    else entries.set(key, typeof value === 'string' ? fromText(key, value.trim()) : value);
  }
  return Object.fromEntries(entries);
}

// What cannot be read stays text, for the schema to report with its place in the file.
function fromText(key: string, text: string): unknown {
  if (key === 'version') return Number(text) || text;
  if (key === 'id' || key === 'basedOn') return text.toLowerCase();
  if (!isParameterKey(key)) return text || null;
  const unit = unitOf(key).toLowerCase();
  const bare = unit && text.toLowerCase().endsWith(unit) ? text.slice(0, -unit.length) : text;
  const value = attempt(() => readValue(PARAMETERS[key], key, bare));
  return value instanceof InputError ? text : value;
}
