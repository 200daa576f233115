import type { Cost } from './cost.ts';
import { storedValue } from './edit.ts';
import type { ParameterValue } from './parameters/definition.ts';
import { isClassKey, PARAMETER_KEYS, type ParameterKey } from './parameters/index.ts';
import type { Plan } from './plan.ts';
import type { Scenario } from './scenario.ts';

export interface Pair {
  a: number;
  b: number;
  /** b − a */
  difference: number;
}

export function pair(a: number, b: number): Pair {
  return { a, b, difference: b - a };
}

export interface ParameterDifference {
  key: ParameterKey;
  /** null if the difference is the same in all classes. */
  classId: string | null;
  a: ParameterValue;
  b: ParameterValue;
}

export interface PlanComparison {
  parameters: ParameterDifference[];
  classes: ({ id: string; name: string | null } & Pair)[];
  totalSites: Pair;
  cost: { a: Cost | null; b: Cost | null };
}

type Side = { scenario: Scenario; plan: Plan };

export function comparePlans(a: Side, b: Side): PlanComparison {
  const sitesIn = (side: Side, id: string) =>
    side.plan.classes.find((entry) => entry.id === id)?.sites ?? 0;
  const names = new Map(
    [...a.scenario.classes, ...b.scenario.classes].map(({ id, name }) => [id, name]),
  );
  return {
    parameters: PARAMETER_KEYS.flatMap((key) => differencesIn(key, a.scenario, b.scenario)),
    classes: [...names].map(([id, name]) => ({
      id,
      name,
      ...pair(sitesIn(a, id), sitesIn(b, id)),
    })),
    totalSites: pair(a.plan.totalSites, b.plan.totalSites),
    cost: { a: a.plan.cost, b: b.plan.cost },
  };
}

function differencesIn(key: ParameterKey, a: Scenario, b: Scenario): ParameterDifference[] {
  if (!isClassKey(key))
    return a[key] === b[key] ? [] : [{ key, classId: null, a: a[key], b: b[key] }];
  const rows = a.classes.flatMap((entry) => {
    const other = b.classes.find(({ id }) => id === entry.id);
    return other
      ? [{ key, classId: entry.id, a: storedValue(a, entry, key), b: storedValue(b, other, key) }]
      : [];
  });
  const alike = rows.every((row) => row.a === rows[0]!.a && row.b === rows[0]!.b);
  return (alike ? rows.slice(0, 1).map((row) => ({ ...row, classId: null })) : rows).filter(
    (row) => row.a !== row.b,
  );
}
