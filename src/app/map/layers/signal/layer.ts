import { measureTitle } from '../../../../formats/tables/signal.ts';
import { MEASURE_OF, type SignalLayer } from '../../../../network/signal/layers.ts';
import { useJob } from '../../../engine/use-job.ts';
import { useLoad } from '../../../state/load.ts';
import { useStore, useT } from '../../../state/store.ts';
import { useGroundNote, useLegend } from '../../legend.ts';
import { legendOf, type LegendEntry } from '../../scales.ts';
import type { MapProps } from '../../shown-maps.ts';
import { usePicture } from '../../use-picture.ts';
import { useViewport } from '../../use-viewport.ts';
import { CELL_COLOURS, SIGNAL_SCALES, UNSERVED_COLOUR } from './scales.ts';

/** The signal's layers differ only in what they read from the same sums. */
export function signalLayer(layer: SignalLayer) {
  function Layer({ map, scenario }: MapProps) {
    const [t, load, groundNote] = [useT(), useLoad(), useGroundNote()];
    const hasAntennas = useStore(({ work }) => !!work.antennas);
    usePicture(map, useJob('levels.picture', [useViewport(map), scenario, layer, load]));
    const entries: LegendEntry[] =
      layer === 'server'
        ? [[CELL_COLOURS[0]!, t('One colour per cell')]]
        : legendOf(t, SIGNAL_SCALES[layer]);
    const notes = [
      (layer === 'sinr' || layer === 'rate') &&
        t('At {load} % load.', { load: Math.round(100 * load) }),
      !hasAntennas && t('No antenna: one cell a site.'),
      groundNote,
    ];
    useLegend(map, {
      title: layer === 'server' ? t('Best cell') : measureTitle(t, MEASURE_OF[layer]),
      entries: [
        ...entries,
        [UNSERVED_COLOUR, layer === 'rsrp' ? t('No site near') : t('Out of reach')],
      ],
      note: notes.filter(Boolean).join(' '),
    });
    return null;
  }
  return { default: Layer };
}
