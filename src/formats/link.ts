// A scenario as URL parameters. They sit in the fragment, which browsers never send to a server.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { preset, unchangedPreset } from '../plan/presets.ts';
import { parseScenario, type Scenario } from '../plan/scenario.ts';
import { msg } from '../text/message.ts';
import { InputError } from '../text/problems.ts';
import { compactScenario } from './write/scenario-file.ts';

const MAX_JSON_BYTES = 1 << 16;

/** FNV-1a. A changed character could otherwise still unpack, to other numbers. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** A preset's name, or the packed scenario. */
export function encodeScenario(scenario: Scenario): string {
  const id = unchangedPreset(scenario);
  if (id && [scenario, ...scenario.classes].every(({ name }) => name === null)) return id;
  const packed = deflateSync(strToU8(JSON.stringify(compactScenario(scenario))), { level: 9 });
  const text = btoa(strFromU8(packed, true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `${text}.${checksum(text)}`;
}

export function decodeScenario(code: string): Scenario {
  const [text = '', sum] = code.split('.');
  if (sum === undefined && text.length < 20) return preset(text);
  const damaged = new InputError(
    'bad-link',
    msg('The link is damaged or cut short. Ask for it again.'),
  );
  if (sum !== checksum(text)) throw damaged;
  let json: unknown;
  try {
    const packed = strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
    json = JSON.parse(strFromU8(inflateSync(packed, { out: new Uint8Array(MAX_JSON_BYTES) })));
  } catch {
    throw damaged;
  }
  return parseScenario(json);
}
