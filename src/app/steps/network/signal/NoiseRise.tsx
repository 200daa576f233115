import { noiseRiseTable } from '../../../../formats/tables/signal.ts';
import { adoptedMargins, type ClassRise } from '../../../../network/signal/noise-rise.ts';
import { withValues } from '../../../../plan/edit.ts';
import { plan } from '../../../../plan/plan.ts';
import { attempt, InputError } from '../../../../text/problems.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { Problem } from '../../../controls/Problem.tsx';
import { changeScenario, useLand } from '../../../state/plan.ts';
import { act, useScenario, useT } from '../../../state/store.ts';

/** The budget's assumption beside what the layout does, and what adopting that would cost. */
export function NoiseRise({ rises, stale }: { rises: ClassRise[]; stale: boolean }) {
  const [t, scenario, area] = [useT(), useScenario(), useLand()];
  const offer = attempt(() => {
    const adopted = withValues(scenario, adoptedMargins(rises));
    const [before, after] = [scenario, adopted].map((own) => plan(own, { area }).totalSites);
    return { adopted, sites: { before: before!, after: after! } };
  });
  return (
    <>
      <DataTable table={noiseRiseTable(t, rises)} stale={stale} />
      {offer instanceof InputError ? (
        !stale && <Problem message={offer.detail} />
      ) : (
        <>
          <p hidden={offer.sites.after === offer.sites.before}>
            {t('With these margins the plan needs {after} sites instead of {before}.', offer.sites)}
          </p>
          <button
            type="button"
            disabled={stale}
            onClick={() => act(() => changeScenario(offer.adopted))}
          >
            {t('Adopt the rise at the edge as the margins')}
          </button>
        </>
      )}
    </>
  );
}
