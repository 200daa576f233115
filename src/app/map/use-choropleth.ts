import type { ExpressionSpecification, Map as MapLibre } from 'maplibre-gl';
import { useEffect, useMemo } from 'react';
import type { Scenario } from '../../plan/scenario.ts';
import { useJob } from '../engine/use-job.ts';
import { useLevel } from '../controls/LevelSwitch.tsx';
import { useCompared } from '../state/comparison.ts';
import { bandOf, densityScale, differenceScale, type Scale } from './scales.ts';
import { useSource, useVisible } from './use-source.ts';

/** Colours regions or H3 cells, and returns the scale in use with each region's value. */
export function useChoropleth(
  map: MapLibre,
  scenario: Scenario,
  shows: string,
): { scale: Scale | undefined; values: Map<string | null, number> } {
  const [level, { scenarios }] = [useLevel(), useCompared()];
  const { value: density } = useJob('density', shows === 'density' ? [scenario, level] : null);
  const { value: comparison } = useJob(
    'compare',
    shows === 'difference' ? [...scenarios, level] : null,
  );
  const { value: bins } = useJob('h3Density', shows === 'h3' ? [scenario] : null);

  const { scale, values } = useMemo(() => {
    const pairs =
      comparison?.regions.map(({ id, difference }) => [id, difference] as const) ??
      density?.regions.map(({ id, sitesPer1000Km2 }) => [id, sitesPer1000Km2 ?? 0] as const) ??
      [];
    const numbers = bins?.values ?? pairs.flatMap(([id, value]) => (id === null ? [] : [value]));
    return {
      values: new Map(pairs),
      scale: numbers.length ? (comparison ? differenceScale : densityScale)(numbers) : undefined,
    };
  }, [density, comparison, bins]);

  const source = (comparison ?? density)?.level;
  useSource(map, 'h3', bins?.blob);
  useVisible(map, { 'state-fill': source === 'state', 'district-fill': source === 'district' });
  useEffect(() => {
    if (!scale) return;
    if (source) {
      for (const [id, value] of values)
        if (id !== null)
          map.setFeatureState({ source, id }, { colour: scale.colours[bandOf(scale, value)] });
    } else {
      const steps = scale.breaks.flatMap((value, band) => [value, scale.colours[band + 1]!]);
      map.setPaintProperty(
        'h3',
        'fill-color',
        steps.length
          ? (['step', ['get', 'value'], scale.colours[0]!, ...steps] as ExpressionSpecification)
          : scale.colours[0],
      );
    }
  }, [map, source, scale, values]);
  return { scale, values };
}
