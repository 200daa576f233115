import type { ExpressionSpecification } from 'maplibre-gl';
import { NEUTRAL } from '../../../formats/palette.ts';
import { useJob } from '../../engine/use-job.ts';
import { useT } from '../../state/store.ts';
import { useFacts } from '../inspect/facts.ts';
import { useLegend } from '../legend.ts';
import { densityScale, legendOf, type Scale } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { useShapes } from '../use-source.ts';

function colourByValue({ breaks, colours }: Scale): ExpressionSpecification | string {
  const steps = breaks.flatMap((value, band) => [value, colours[band + 1]!]);
  return steps.length
    ? (['step', ['get', 'value'], colours[0]!, ...steps] as ExpressionSpecification)
    : colours[0]!;
}

export default function H3Density({ map, scenario }: MapProps) {
  const t = useT();
  const { value: bins } = useJob('regions.h3', [scenario]);
  const [scale, title] = [densityScale(bins?.values ?? []), t('Sites per 1,000 km²')];
  const paint = {
    'fill-color': colourByValue(scale),
    'fill-opacity': 0.9,
    'fill-outline-color': NEUTRAL,
  };
  useShapes(map, 'h3', bins?.blob, [{ id: 'h3', type: 'fill', paint }], 'district-borders');
  useLegend(map, { title, entries: bins ? legendOf(t, scale) : [] });
  useFacts(map, (point) => {
    const bin = map.queryRenderedFeatures(point, { layers: ['h3'] })[0]?.properties;
    if (!bin) return [];
    return [
      ['H3', bin.cell],
      [t('Sites'), t.number(bin.sites)],
      [title, t.number(bin.value, 1)],
    ];
  });
  return null;
}
