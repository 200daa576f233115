import { scenarioName } from '../../plan/presets.ts';
import { InputError } from '../../text/problems.ts';
import { Problem } from '../controls/Problem.tsx';
import { useIsLoading, usePlan } from '../state/plan.ts';
import { useScenario, useT } from '../state/store.ts';

/** The plan in one line, for the steps that follow it. */
export function Headline() {
  const [t, scenario, result, loading] = [useT(), useScenario(), usePlan(), useIsLoading()];
  if (result instanceof InputError) return <Problem message={result.detail} />;
  return (
    <p className="total brief">
      <strong>{loading ? '…' : t.number(result.totalSites)}</strong> {t('sites in the plan')} ·{' '}
      {t(scenarioName(scenario))}
    </p>
  );
}
