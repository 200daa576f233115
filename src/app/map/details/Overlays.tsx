import type { ExpressionSpecification } from 'maplibre-gl';
import { useBackdrop, type Overlay } from '../../state/backdrop.ts';
import { useStore } from '../../state/store.ts';
import { useLegend } from '../legend.ts';
import { overlayColour } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { FONT, THEMES } from '../style.ts';
import { useShapes } from '../use-source.ts';

const NAMES_FROM_ZOOM = 8;
const IS_POINT: ExpressionSpecification = [
  'in',
  ['geometry-type'],
  ['literal', ['Point', 'MultiPoint']],
];

function Shapes({
  map,
  overlay,
  index,
}: {
  map: MapProps['map'];
  overlay: Overlay;
  index: number;
}) {
  const { halo, text } = useStore(({ theme }) => THEMES[theme]);
  const [id, colour] = [`overlay-${index}`, overlayColour(index)];
  const names = {
    type: 'symbol',
    minzoom: NAMES_FROM_ZOOM,
    paint: { 'text-color': text, 'text-halo-color': halo, 'text-halo-width': 1.5 },
  } as const;
  const name = {
    'text-field': ['get', 'name'] as ExpressionSpecification,
    'text-font': FONT,
    'text-size': 11,
  };
  useShapes(map, id, overlay.shapes, [
    {
      id: `${id}-casing`,
      type: 'line',
      paint: { 'line-color': halo, 'line-width': 4, 'line-opacity': 0.8 },
    },
    { id: `${id}-lines`, type: 'line', paint: { 'line-color': colour, 'line-width': 2 } },
    {
      id: `${id}-points`,
      type: 'circle',
      filter: IS_POINT,
      paint: {
        'circle-color': colour,
        'circle-radius': 4,
        'circle-stroke-color': halo,
        'circle-stroke-width': 1.5,
      },
    },
    { ...names, id: `${id}-line-names`, layout: { ...name, 'symbol-placement': 'line' } },
    {
      ...names,
      id: `${id}-point-names`,
      filter: IS_POINT,
      layout: { ...name, 'text-anchor': 'top', 'text-offset': [0, 0.6] },
    },
  ]);
  useLegend(map, { entries: [[colour, overlay.name, 'line']] });
  return null;
}

export default function Overlays({ map }: MapProps) {
  return useBackdrop(({ overlays }) => overlays).map((overlay, index) => (
    <Shapes key={index} map={map} overlay={overlay} index={index} />
  ));
}
