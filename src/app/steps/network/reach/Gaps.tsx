import type { Geometry } from 'geojson';
import { useState } from 'react';
import { gapsTable } from '../../../../formats/tables/reach.ts';
import type { Ring } from '../../../../geo/bounds.ts';
import type { Gap } from '../../../../network/reach/gaps.ts';
import { sum } from '../../../../plan/plan.ts';
import { Check } from '../../../controls/Choice.tsx';
import { DataTable } from '../../../controls/DataTable.tsx';
import { Problem } from '../../../controls/Problem.tsx';
import { useJob } from '../../../engine/use-job.ts';
import { highlight } from '../../../state/highlight.ts';
import { useSummary } from '../../../state/plan.ts';
import { focusOn, setView, useActiveList, useScenario, useT } from '../../../state/store.ts';
import { useSitesInReach } from './needed.ts';

function outline(rings: Ring[]): Geometry {
  const coordinates = rings.map((ring) =>
    Array.from({ length: ring.length / 2 + 1 }, (_, corner) => {
      const at = (2 * corner) % ring.length;
      return [ring[at]!, ring[at + 1]!];
    }),
  );
  return { type: 'MultiLineString', coordinates };
}

export default function Gaps() {
  const [t, scenario, summary, list] = [useT(), useScenario(), useSummary(), useActiveList()];
  const [byPeople, setByPeople] = useState(false);
  const by = byPeople ? 'population' : 'area';
  const { value: gaps, error, stale } = useJob('rankings.gaps', [scenario, by, useSitesInReach()]);
  const landKm2 = sum(summary?.classes.map(({ areaKm2 }) => areaKm2) ?? [Infinity]);
  // The region at its middle would be a misleading name for such a gap.
  const isMostOfLand = ({ areaKm2 }: Gap) => areaKm2 > landKm2 / 2;
  const named = gaps?.map((gap) =>
    isMostOfLand(gap) ? { ...gap, region: t('Most of the area') } : gap,
  );
  const table =
    named &&
    gapsTable(
      t,
      named,
      named.flatMap((gap) => (isMostOfLand(gap) ? [] : (gap.near ?? []))),
    );
  return (
    <>
      {summary?.hasPopulation && (
        <Check label={t('Rank by people')} checked={byPeople} onChange={setByPeople} />
      )}
      <Problem message={error} />
      {!gaps && !error && <p className="loading">{t('Loading…')}</p>}
      {gaps?.length === 0 && <p className="note">{t('No gap is large enough to list.')}</p>}
      {list && gaps?.some(isMostOfLand) && (
        <p className="note">
          {t(
            'These sites serve only a part of the area. For the gaps between them, plan for that part alone.',
          )}{' '}
          <button
            type="button"
            className="link onward"
            onClick={() => setView({ tab: 'own-area' })}
          >
            {t('Use your own area')}
          </button>
        </p>
      )}
      {table && !!gaps?.length && (
        <DataTable
          key={by}
          table={table}
          sortBy={{ column: byPeople ? table.headers.length - 1 : 1, order: 'descending' }}
          hideTitle
          stale={stale}
          onPoint={(row) =>
            highlight(row === null ? null : { geometry: outline(gaps[row]!.rings) })
          }
          onPick={(row) => focusOn(gaps[row]!.boundsDegrees)}
        />
      )}
      <p className="note">
        {t('To see why a place is out of reach, click it on the map or find it by name.')}{' '}
        {!list &&
          t(
            'The nominal grid does not reach everything: dividing area by cell area ignores class borders. Optimise closes the gaps.',
          )}
      </p>
    </>
  );
}
