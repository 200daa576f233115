import { isParameterKey, PARAMETERS } from '../../plan/parameters/index.ts';
import type { Scenario } from '../../plan/scenario.ts';

/** Files state every value, so that they can be read and edited without the table of defaults. */
export function scenarioJson(scenario: Scenario): string {
  return `${JSON.stringify(scenario, null, 2)}\n`;
}

function withoutDefaults(values: object): object {
  return Object.fromEntries(
    Object.entries(values).filter(([key, value]) =>
      isParameterKey(key)
        ? PARAMETERS[key].required || value !== PARAMETERS[key].default
        : value !== null,
    ),
  );
}

/** The shortest JSON that parses to the same scenario. */
export function compactScenario(scenario: Scenario): object {
  return withoutDefaults({ ...scenario, classes: scenario.classes.map(withoutDefaults) });
}
