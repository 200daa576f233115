import { classColours } from '../../formats/palette.ts';
import { classNames, withUnit } from '../../formats/tables/table.ts';
import type { Scenario } from '../../plan/scenario.ts';
import type { Translator } from '../../text/translator.ts';
import type { Overlay } from '../state/view.ts';
import {
  GAP_COLOUR,
  legendOf,
  RASTER_SCALES,
  SERVER_COLOURS,
  wholeNumberLegend,
  type LegendEntry,
  type Scale,
} from './scales.ts';
import type { Legend } from './shown-maps.ts';

/** What a map draws: an overlay, own sites' service areas in place of cells, or a comparison. */
export type Shows = Overlay | 'areas' | 'difference';

export function legendFor(
  t: Translator,
  shows: Shows,
  { classes }: Scenario,
  scale: Scale | undefined,
  [a, b]: [string, string],
): Legend {
  const names = classNames(t, classes);
  const byClass = classColours(classes).map((colour, index): LegendEntry => [
    colour,
    names[index]!,
  ]);
  const gap: LegendEntry = [GAP_COLOUR, t('Out of reach')];
  const note = t('Flat earth: terrain is ignored.');
  const banded = scale ? legendOf(t, scale) : [];
  switch (shows) {
    case 'cells':
      return {
        title: t('Cells'),
        entries: byClass,
        note: t('Paler pieces have no site of their own.'),
      };
    case 'classes':
      return { title: t('Classes'), entries: byClass };
    case 'areas':
      return { title: t('Service areas'), entries: [...byClass, gap], note };
    case 'density':
    case 'h3':
      return { title: t('Sites per 1,000 km²'), entries: banded };
    case 'difference':
      return {
        title: t('Sites: {b} minus {a}', { a, b }),
        entries: scale ? wholeNumberLegend(t, scale) : [],
      };
    case 'margin':
      return {
        title: withUnit(t('Margin'), 'dB'),
        entries: legendOf(t, RASTER_SCALES.margin),
        note,
      };
    case 'rate':
      return {
        title: withUnit(t('Uplink rate'), 'kbit/s'),
        entries: legendOf(t, RASTER_SCALES.rate).with(0, [GAP_COLOUR, t('None')]),
        note,
      };
    case 'server':
      return {
        title: t('Best server'),
        entries: [[SERVER_COLOURS[0]!, t('One colour per site')], gap],
        note,
      };
    case 'count': {
      const labels = [
        t('Out of reach'),
        t('1: no fallback'),
        '2',
        t('{from} and more', { from: 3 }),
      ];
      return {
        title: t('Sites in reach'),
        entries: RASTER_SCALES.count.colours.map((colour, band) => [colour, labels[band]!]),
        note,
      };
    }
  }
}
