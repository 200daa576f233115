import { pointText, serversTable } from '../../../formats/tables/signal.ts';
import { DataTable } from '../../controls/DataTable.tsx';
import { useJob } from '../../engine/use-job.ts';
import { useLoad } from '../../state/load.ts';
import { useStore, useT } from '../../state/store.ts';
import { layerAt } from '../../steps/steps.ts';
import { LAYERS } from '../layers/layers.ts';
import type { InspectionProps } from './inspections.ts';

const LISTED = 4;

/** With an antenna chosen, or the signal on the map: the strongest cells at a point. */
export default function Servers({ scenario, own, spot }: InspectionProps) {
  const [t, load] = [useT(), useLoad()];
  const isWanted = useStore(
    ({ work, view }) => !!(work.antennas || LAYERS[view.overlay ?? layerAt(view.tab)].ofSignal),
  );
  const { value: found, stale } = useJob(
    'inspect.servers',
    isWanted ? [scenario, spot.lon, spot.lat, own, load] : null,
  );
  if (!found?.servers.length || stale) return null;
  return (
    <section className="stack tight servers">
      <p>{pointText(t, found)}</p>
      <DataTable table={serversTable(t, found.servers.slice(0, LISTED))} hideTitle />
    </section>
  );
}
