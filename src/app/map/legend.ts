import type { Map as MapLibre } from 'maplibre-gl';
import { useEffect, useId } from 'react';
import { create } from 'zustand';
import { classColours } from '../../formats/palette.ts';
import { classNames } from '../../formats/tables/table.ts';
import type { Scenario } from '../../plan/scenario.ts';
import type { Translator } from '../../text/translator.ts';
import { useT, useTerrain } from '../state/store.ts';
import { GAP_COLOUR, type LegendEntry } from './scales.ts';

export interface Legend {
  /** A layer has one. Details only add their entries below. */
  title?: string;
  entries: LegendEntry[];
  note?: string | undefined;
}

const useParts = create(() => ({ parts: [] as { id: string; map: MapLibre; legend: Legend }[] }));

/** Adds to the map's legend for as long as the component is shown. */
export function useLegend(map: MapLibre, legend: Legend): void {
  const id = useId();
  const json = JSON.stringify(legend);
  useEffect(() => {
    useParts.setState(({ parts }) => ({
      parts: [...parts, { id, map, legend: JSON.parse(json) }],
    }));
    return () =>
      useParts.setState(({ parts }) => ({ parts: parts.filter((part) => part.id !== id) }));
  }, [id, map, json]);
}

export function useWholeLegend(map: MapLibre): Legend {
  const legends = useParts(({ parts }) => parts)
    .filter((part) => part.map === map)
    .map(({ legend }) => legend)
    .toSorted((a, b) => Number(!a.title) - Number(!b.title));
  return {
    title: legends[0]?.title,
    entries: legends.flatMap(({ entries }) => entries),
    note: [...new Set(legends.flatMap(({ note }) => note ?? []))].join(' '),
  };
}

export function classEntries(t: Translator, { classes }: Scenario): LegendEntry[] {
  const names = classNames(t, classes);
  return classColours(classes).map((colour, index) => [colour, names[index]!]);
}

export const gapEntry = (t: Translator): LegendEntry => [GAP_COLOUR, t('Out of reach')];

/** What reach is computed on, for every legend and popup that shows it. */
export function useGroundNote(): string {
  const [t, terrain] = [useT(), useTerrain()];
  if (!terrain) return t('Flat earth: terrain is ignored.');
  const [first, ...others] = terrain.ground.sources.map(({ name }) => name);
  const name = others.length
    ? t('{name} and {count} more', { name: first!, count: others.length })
    : first!;
  return t('P.1812 over {name}.', { name });
}
