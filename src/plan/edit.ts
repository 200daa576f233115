// Changes to a scenario. Each returns a new, checked value and leaves the old one as it was.
import { msg } from '../text/message.ts';
import { InputError } from '../text/problems.ts';
import type { ParameterValue } from './parameters/definition.ts';
import {
  isClassKey,
  isParameterKey,
  PARAMETER_KEYS,
  PARAMETERS,
  type ParameterKey,
} from './parameters/index.ts';
import { readValue } from './parameters/validation.ts';
import { parseScenario, type Scenario, type ScenarioClass } from './scenario.ts';

/** Values by key: `eirpDbm` sets every class, `urban.eirpDbm` one. null makes a value computed. */
export type Changes = Record<string, ParameterValue>;

export function pathOf(key: ParameterKey, classId?: string): string {
  return classId && isClassKey(key) ? `${classId}.${key}` : key;
}

export function storedValue(
  scenario: Scenario,
  entry: ScenarioClass,
  key: ParameterKey,
): ParameterValue {
  return isClassKey(key) ? entry[key] : scenario[key];
}

/** The parameter that a path names, and the classes that it reaches. */
export function resolvePath(
  scenario: Scenario,
  path: string,
): { key: ParameterKey; classes: ScenarioClass[] } {
  const dot = path.lastIndexOf('.');
  const key = path.slice(dot + 1);
  if (!isParameterKey(key)) throw unknownKey(key);
  if (dot < 0) return { key, classes: scenario.classes };
  if (!isClassKey(key)) {
    throw new InputError(
      'unknown-key',
      msg('{key} is the same in all classes, so it takes no class name.', { key }),
      { field: path },
    );
  }
  return { key, classes: [findClass(scenario, path.slice(0, dot))] };
}

function unknownKey(key: string): InputError {
  const stem = key.toLowerCase().slice(0, 4);
  const similar = stem ? PARAMETER_KEYS.filter((known) => known.toLowerCase().includes(stem)) : [];
  const detail = similar.length
    ? msg('There is no parameter "{key}". Did you mean {similar}?', {
        key,
        similar: similar.join(', '),
      })
    : msg('There is no parameter "{key}". "hexplan parameters" lists them.', { key });
  return new InputError('unknown-key', detail, { field: key });
}

function findClass(scenario: Scenario, id: string): ScenarioClass {
  const found = scenario.classes.find((entry) => entry.id === id);
  if (found) return found;
  const known = scenario.classes.map((entry) => entry.id).join(', ');
  throw new InputError(
    'unknown-key',
    msg('There is no class "{id}"; the scenario has {known}.', { id, known }),
    { field: id },
  );
}

export function withValues(scenario: Scenario, changes: Changes): Scenario {
  const next = structuredClone(scenario);
  const edits = Object.entries(changes).map(([path, input]) => {
    const { key, classes } = resolvePath(next, path);
    return {
      key,
      targets: isClassKey(key) ? classes : [next],
      value: readValue(PARAMETERS[key], path, input),
    };
  });
  // All releases go first, so that a value set in the same call is kept whatever the order.
  for (const { key, targets, value } of edits) {
    const released = value === null ? [] : (PARAMETERS[key].releases ?? []);
    for (const target of targets)
      for (const other of released) Object.assign(target, { [other]: null });
  }
  for (const { key, targets, value } of edits) {
    for (const target of targets) Object.assign(target, { [key]: value });
  }
  return parseScenario(next);
}

/** Adds a class with the values of another and no area yet. Its id is made from the name. */
export function addClass(
  scenario: Scenario,
  name: string,
  likeId = scenario.classes[0]!.id,
): Scenario {
  const added = {
    ...findClass(scenario, likeId),
    id: classIdOf(name),
    name: name.trim(),
    areaKm2: 0,
    inhabitants: null,
  };
  return parseScenario({ ...scenario, classes: [...scenario.classes, added] });
}

/** "Dense urban" becomes "dense-urban". Morphology files are matched by the same rule. */
export function classIdOf(name: string): string {
  const words: string[] =
    name
      .toLowerCase()
      .replaceAll('ß', 'ss')
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[a-z0-9]+/g) ?? [];
  if (!/^[a-z]/.test(words[0] ?? '')) words.unshift('class');
  return words.join('-').slice(0, 40);
}

/** The id stays, so the class keeps its land on the map. */
export function renameClass(scenario: Scenario, id: string, name: string): Scenario {
  const renamed = findClass(scenario, id);
  const classes = scenario.classes.map((entry) =>
    entry === renamed ? { ...entry, name: name.trim() || null } : entry,
  );
  return parseScenario({ ...scenario, classes });
}

export function removeClass(scenario: Scenario, id: string): Scenario {
  const removed = findClass(scenario, id);
  return parseScenario({
    ...scenario,
    classes: scenario.classes.filter((entry) => entry !== removed),
  });
}
