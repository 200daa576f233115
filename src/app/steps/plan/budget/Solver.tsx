import { useState } from 'react';
import { SITE_BUDGET, solve } from '../../../../plan/solve.ts';
import { attempt, InputError } from '../../../../text/problems.ts';
import { NumberField } from '../../../controls/NumberInput.tsx';
import { Problem, Warnings } from '../../../controls/Problem.tsx';
import { setValues, useLand, useUsualSites } from '../../../state/plan.ts';
import { act, useScenario, useT } from '../../../state/store.ts';

export function Solver() {
  const [t, scenario, area] = [useT(), useScenario(), useLand()];
  const [typed, setTyped] = useState<number | null>(null);
  const usual = useUsualSites();
  const sites = typed ?? usual;
  const solution = attempt(() => solve(scenario, sites, { area }));
  return (
    <section className="card stack tight">
      <NumberField
        parameter={SITE_BUDGET}
        label={t('Solve for a site budget')}
        value={sites}
        onChange={setTyped}
      />
      {solution instanceof InputError ? (
        <Problem message={solution.detail} />
      ) : (
        <>
          <div className="row spread">
            <output>
              {solution.extraMarginDb < 0
                ? t('These sites suffice with {margin} dB less margin.', {
                    margin: t.number(-solution.extraMarginDb, 3),
                  })
                : t('These sites allow {margin} dB of extra margin.', {
                    margin: t.number(solution.extraMarginDb, 3),
                  })}
            </output>
            <button
              type="button"
              disabled={solution.extraMarginDb === scenario.extraMarginDb}
              onClick={() => act(() => setValues({ extraMarginDb: solution.extraMarginDb }))}
            >
              {t('Apply')}
            </button>
          </div>
          <Warnings
            messages={solution.warnings
              .filter(({ code }) => code === 'at-limit')
              .map(({ detail }) => detail)}
          />
        </>
      )}
    </section>
  );
}
