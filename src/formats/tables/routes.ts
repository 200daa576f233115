import { totalReach, type RouteReach, type Stretch } from '../../network/routes/route-reach.ts';
import type { Translator } from '../../text/translator.ts';
import { ROUTE_COLOURS } from '../palette.ts';
import { percent } from './reach.ts';
import { figure, tableOf, withUnit, type Cell, type Table } from './table.ts';

/** A route whose stretches may have crossed to another thread, and so have no `line`. */
export type ShownRoute = Omit<RouteReach, 'stretches'> & { stretches: Omit<Stretch, 'line'>[] };

/** A little darkness never rounds to 100 %. */
export const routePercent = (share: number | null): Cell =>
  percent(share !== null && share < 1 ? Math.min(share, 0.999) : share);

export function routesTable(t: Translator, routes: ShownRoute[]): Table {
  const total = totalReach(routes);
  const unjudged = ({ offLandKm, noGroundKm }: typeof total) => figure(offLandKm + noGroundKm, 1);
  return tableOf(t('Reach along routes'), routes, [
    [t('Route'), ({ name }) => name, t('Total')],
    [withUnit(t('Length'), 'km'), ({ lengthKm }) => figure(lengthKm, 1), figure(total.lengthKm, 1)],
    [withUnit(t('In reach'), '%'), ({ share }) => routePercent(share), routePercent(total.share)],
    [
      withUnit(t('Without service'), 'km'),
      ({ darkKm }) => figure(darkKm, 1),
      figure(total.darkKm, 1),
    ],
    total.offLandKm + total.noGroundKm > 0 && [
      withUnit(t('Not judged'), 'km'),
      unjudged,
      unjudged(total),
    ],
  ]);
}

/** The longest first. */
export function darkStretches<Own extends Omit<Stretch, 'line'>>(
  routes: { name: string; stretches: Own[] }[],
): (Own & { name: string })[] {
  return routes
    .flatMap(({ name, stretches }) =>
      stretches.filter(({ state }) => state === 'dark').map((stretch) => ({ ...stretch, name })),
    )
    .toSorted((a, b) => b.lengthKm - a.lengthKm);
}

export function stretchesTable(t: Translator, routes: ShownRoute[], most = Infinity): Table {
  const all = darkStretches(routes);
  return {
    ...tableOf(t('Dark stretches'), all.slice(0, most), [
      [t('Route'), ({ name }) => name],
      [t('From km'), ({ fromKm }) => figure(fromKm, 2)],
      [t('To km'), ({ toKm }) => figure(toKm, 2)],
      [withUnit(t('Length'), 'km'), ({ lengthKm }) => figure(lengthKm, 2)],
    ]),
    notes: [
      all.length > most
        ? t('The longest {shown} of {count}. Kilometres count from the start of the line.', {
            shown: most,
            count: all.length,
          })
        : t('Kilometres count from the start of the line.'),
    ],
  };
}

export function routeLegend(
  t: Translator,
  routes: Omit<ShownRoute, 'name' | 'stretches'>[],
): [colour: string, label: string][] {
  const { offLandKm, noGroundKm } = totalReach(routes);
  const entries: [string, string][] = [
    [ROUTE_COLOURS.reached, t('Route in reach')],
    [ROUTE_COLOURS.dark, t('Dark stretch')],
    [ROUTE_COLOURS['off-land'], t('Not judged')],
  ];
  return offLandKm + noGroundKm > 0 ? entries : entries.slice(0, 2);
}
