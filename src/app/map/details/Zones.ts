import type { FeatureCollection } from 'geojson';
import { useMemo } from 'react';
import type { ZoneKind } from '../../../formats/project-drawn.ts';
import { useStore, useT } from '../../state/store.ts';
import { useLegend } from '../legend.ts';
import { ZONE_COLOURS } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { useShapes } from '../use-source.ts';

function useZone(map: MapProps['map'], kind: ZoneKind, label: string): void {
  const zone = useStore(({ work }) => work.zones?.[kind]);
  const shapes = useMemo(
    (): FeatureCollection => ({
      type: 'FeatureCollection',
      features: (zone?.features ?? []).map((own) => ({ ...own, type: 'Feature', properties: {} })),
    }),
    [zone],
  );
  const [id, colour] = [`zone-${kind}`, ZONE_COLOURS[kind]];
  useShapes(map, id, shapes, [
    { id, type: 'line', paint: { 'line-color': colour, 'line-width': 2 } },
  ]);
  useLegend(map, { entries: zone ? [[colour, label, 'line']] : [] });
}

export default function Zones({ map }: MapProps) {
  const t = useT();
  useZone(map, 'forbidden', t('No site inside'));
  useZone(map, 'allowed', t('Sites only inside'));
  return null;
}
