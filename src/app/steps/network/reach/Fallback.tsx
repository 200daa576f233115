import { criticalTable } from '../../../../formats/tables/reach.ts';
import { DataTable } from '../../../controls/DataTable.tsx';
import { Problem } from '../../../controls/Problem.tsx';
import { useJob } from '../../../engine/use-job.ts';
import { highlight } from '../../../state/highlight.ts';
import { focusOnPoint, setState, useActiveList, useScenario, useT } from '../../../state/store.ts';

export default function Fallback() {
  const [t, list] = [useT(), useActiveList()];
  const { value: sites, error, stale } = useJob('rankings.critical', [useScenario()]);
  if (error) return <Problem message={error} />;
  if (!sites) return <p className="loading">{t('Loading…')}</p>;
  return (
    <DataTable
      table={criticalTable(t, sites)}
      sortBy={{ column: 1, order: 'descending' }}
      hideTitle
      stale={stale}
      onPoint={(row) => {
        const site = sites[row ?? -1];
        highlight(site ? { geometry: { type: 'Point', coordinates: [site.lon, site.lat] } } : null);
      }}
      onPick={(row) => {
        const { site, lon, lat } = sites[row]!;
        if (list) setState({ selectedSite: site });
        focusOnPoint(lon, lat);
      }}
    />
  );
}
