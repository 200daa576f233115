// Small things in localStorage: preferences, the last link and named scenarios.
import { parseJson } from '../../formats/read/containers/json.ts';
import { compactScenario } from '../../formats/write/scenario-file.ts';
import { parseScenario, type Scenario } from '../../plan/scenario.ts';
import { msg } from '../../text/message.ts';
import { attempt, InputError } from '../../text/problems.ts';

const PREFIX = 'hexplan.';
// One key per scenario, so that a damaged entry or a second tab cannot cost the others.
const SCENARIO = 'scenario.';

export function storageError(): InputError {
  return new InputError(
    'storage',
    msg(
      'The browser’s storage is full or blocked, so this was not kept there. Nothing was overwritten. Save your work as a file.',
    ),
  );
}

export function readLocal(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

export function writeLocal(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
  } catch {
    throw storageError();
  }
}

export interface SavedScenario {
  name: string;
  /** The error, if this version cannot read it. */
  scenario: Scenario | InputError;
}

export function savedScenarios(): SavedScenario[] {
  let keys: string[];
  try {
    keys = Object.keys(localStorage);
  } catch {
    return [];
  }
  return keys
    .filter((key) => key.startsWith(PREFIX + SCENARIO))
    .map((key) => key.slice((PREFIX + SCENARIO).length))
    .toSorted()
    .map((name) => ({
      name,
      scenario: attempt(() => parseScenario(parseJson(readLocal(SCENARIO + name) ?? ''))),
    }));
}

export function saveScenario(name: string, scenario: Scenario): void {
  const existing = savedScenarios().find((saved) => saved.name === name);
  if (existing?.scenario instanceof InputError) {
    throw new InputError(
      'storage',
      msg(
        'The saved "{name}" cannot be read by this version, so it was not replaced. Choose another name.',
        { name },
      ),
    );
  }
  writeLocal(SCENARIO + name, JSON.stringify(compactScenario(scenario)));
}

export function deleteScenario(name: string): void {
  writeLocal(SCENARIO + name, null);
}
