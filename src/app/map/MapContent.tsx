import { useCallback } from 'react';
import { OnDemand } from '../controls/OnDemand.tsx';
import { useView } from '../state/store.ts';
import { DETAILS, type DetailId } from './details/details.ts';
import { useSiteEditing } from './details/use-site-editing.ts';
import { Inspector } from './inspect/Inspector.tsx';
import { useSpot } from './inspect/use-spot.ts';
import { LAYERS, type LayerId } from './layers/layers.ts';
import type { MapProps } from './shown-maps.ts';
import { usePresentDetails } from './tools/LayerMenu.tsx';
import { useOutlines } from './use-outlines.ts';

export function MapContent({
  layer,
  without,
  ...props
}: MapProps & { layer: LayerId; without: DetailId[] }) {
  const { map, scenario, own } = props;
  const hidden = useView('hidden');
  const details = usePresentDetails(without).filter((id) => !hidden.includes(id));
  const [spot, setSpot] = useSpot(props);
  const closePopup = useCallback(() => setSpot(null), [setSpot]);
  useOutlines(map, scenario);
  useSiteEditing(map, own);
  return (
    <>
      <OnDemand key={`layer ${layer}`} load={LAYERS[layer].load} props={props} />
      {details.map((id) => (
        <OnDemand key={id} load={DETAILS[id].load} props={props} />
      ))}
      {spot && <Inspector {...props} spot={spot} onClose={closePopup} />}
    </>
  );
}
