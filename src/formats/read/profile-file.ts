import { LIST_FIELDS, NUMBER_FIELDS, type P1812Query } from '../../radio/p1812/query.ts';
import { msg } from '../../text/message.ts';
import { parseNumber } from '../../text/parse-number.ts';
import { InputError } from '../../text/problems.ts';
import { isObject, parseJson, type JsonObject } from './containers/json.ts';
import { decodeText } from './containers/text.ts';
import { assertWithin, badFile } from './limits.ts';

const UNITS = new Map(
  Object.entries({ ...NUMBER_FIELDS, ...LIST_FIELDS }).map(([key, { unit }]) => [key, unit]),
);
const KEYS = [...UNITS.keys(), 'zone', 'polarisation'];
const KEYS_AS_TYPED = new Map(KEYS.map((key) => [key.toLowerCase(), key])).set(
  'polarization',
  'polarisation',
);
/** These only describe the path. Any other key is refused, lest a misspelt one leave its default in silence. */
const LABELS = new Set(['id', 'name', 'profile', 'description', 'comment', 'expected']);

/**
 * Reads the inputs of P.1812 from JSON as people edit it: any encoding and letter case, and values such
 * as "1,5" or "35 m". The lists may stand in an object `profile`. `p1812Loss` checks the values.
 */
export function readProfile(bytes: Uint8Array): P1812Query {
  assertWithin('fileMb', bytes.length / 1e6);
  const json = parseJson(decodeText(bytes).text);
  if (!isObject(json))
    throw badFile(msg('A profile is a JSON object with the lists distanceKm and heightM.'));
  const query: JsonObject = {};
  for (const [key, value] of fieldsOf(json)) {
    if (key in query) throw badFile(msg('The key {key} appears twice.', { key }));
    query[key] = Array.isArray(value)
      ? value.map((item) => fromText(key, item))
      : fromText(key, value);
  }
  return query as unknown as P1812Query;
}

function fieldsOf(json: JsonObject): [key: string, value: unknown][] {
  return Object.entries(json).flatMap(([typed, value]) => {
    const word = typed.trim().toLowerCase();
    if (word === 'profile' && isObject(value)) return fieldsOf(value);
    if (LABELS.has(word)) return [];
    const key = KEYS_AS_TYPED.get(word);
    if (key) return [[key, value]];
    const detail = msg('A profile has no key "{key}". It takes: {keys}.', {
      key: typed.slice(0, 60),
      keys: KEYS.join(', '),
    });
    throw new InputError('unknown-key', detail, { field: typed });
  });
}

// What is no number stays text, for the check to report.
function fromText(key: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const word = value.trim().toLowerCase();
  const unit = UNITS.get(key)?.toLowerCase();
  if (unit === undefined) return word;
  const number = parseNumber(word.endsWith(unit) ? word.slice(0, -unit.length) : word, {
    field: key,
  });
  return Number.isNaN(number) ? value : number;
}
