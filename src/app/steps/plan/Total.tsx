import { classColours } from '../../../formats/palette.ts';
import { calibrationNote } from '../../../plan/calibration.ts';
import { InputError } from '../../../text/problems.ts';
import { Problem } from '../../controls/Problem.tsx';
import { useIsLoading, usePlan } from '../../state/plan.ts';
import { useScenario, useT } from '../../state/store.ts';

export function Total() {
  const t = useT();
  const [result, scenario, loading] = [usePlan(), useScenario(), useIsLoading()];
  if (result instanceof InputError) return <Problem message={result.detail} />;
  const { totalSites, existingSites } = result;
  const areTetra = scenario.existingSites === null;
  const compares = !loading && existingSites > 0;
  const existing = areTetra
    ? t('the {count} TETRA sites', { count: existingSites })
    : t('the {count} existing sites', { count: existingSites });
  const values = { existing, count: Math.abs(totalSites - existingSites) };
  const calibration = calibrationNote(scenario);
  const scale = Math.max(totalSites, existingSites);
  return (
    <div className="total">
      <output className="row baseline">
        <span>
          <strong>{loading ? '…' : t.number(totalSites)}</strong> {t('sites')}
        </span>
        {compares && (
          <span className="note">
            {totalSites > existingSites
              ? t('{count} more than {existing}', values)
              : totalSites < existingSites
                ? t('{count} fewer than {existing}', values)
                : t('as many as {existing}', values)}
          </span>
        )}
      </output>
      {compares && (
        <div className="gauge" aria-hidden="true">
          {classColours(result.classes).map((background, index) => (
            <span
              key={background}
              style={{ background, width: `${(100 * result.classes[index]!.sites) / scale}%` }}
            />
          ))}
          <i style={{ left: `${(100 * existingSites) / scale}%` }} />
        </div>
      )}
      {calibration && <p className="note">{t(calibration)}</p>}
    </div>
  );
}
