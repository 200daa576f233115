import { pointText, serversTable } from '../../../formats/tables/signal.ts';
import { DataTable } from '../../controls/DataTable.tsx';
import { useJob } from '../../engine/use-job.ts';
import { useLoad } from '../../state/load.ts';
import { useStore, useT } from '../../state/store.ts';
import type { InspectionProps } from './inspections.ts';
import { useShowsSignal } from './of-signal.ts';
import './servers.css';

const LISTED = 4;

/** With an antenna chosen, or the signal on the map: the strongest cells at a point. */
export default function Servers({ scenario, own, spot }: InspectionProps) {
  const [t, load] = [useT(), useLoad()];
  const showsSignal = useShowsSignal();
  const isWanted = useStore(({ work }) => !!work.antennas) || showsSignal;
  const { value: found, stale } = useJob(
    'inspect.servers',
    isWanted ? [scenario, spot.lon, spot.lat, own, load] : null,
  );
  if (!found?.servers.length || stale) return null;
  return (
    <details className="servers" open={showsSignal}>
      <summary>{t('Servers')}</summary>
      <div className="stack tight">
        <p>{pointText(t, found)}</p>
        <DataTable
          table={serversTable(t, found.servers.slice(0, LISTED), { brief: true })}
          hideTitle
        />
      </div>
    </details>
  );
}
