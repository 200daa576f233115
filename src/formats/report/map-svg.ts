import type { Ring } from '../../geo/bounds.ts';
import { mosaic } from '../../network/grid/cells.ts';
import type { Grid } from '../../network/grid/grid.ts';
import type { Network } from '../../network/network.ts';
import type { RouteReach } from '../../network/routes/route-reach.ts';
import { scaleBarKm } from '../../geo/scale-bar.ts';
import type { Translator } from '../../text/translator.ts';
import { classColours, GAP_COLOUR, ROUTE_COLOURS, UNJUDGED_COLOUR } from '../palette.ts';
import { basisNote } from '../tables/basis.ts';
import { markup, type Markup } from '../write/markup.ts';
import type { MapGaps } from './map-gaps.ts';

// Whole units of this size keep the file small, and are finer than a printer's dot on A4.
const UNITS = 3000;
// More cells or dots than this merge into a flat colour in print.
const MAX_CELLS = 15_000;
const MAX_DOTS = 100_000;

/** The network in the area's own equal-area plane. */
export function mapSvg(
  t: Translator,
  network: Network | Grid,
  gaps?: MapGaps,
  routes: RouteReach[] = [],
): Markup {
  const { area, scenario, sites } = network;
  const shapes = scenario.classes.map(({ id }) => area.shape(id));
  const [west, south, east, north] = area.boundsKm;
  const scale = UNITS / Math.max(east - west, north - south);
  const point = (x: number, y: number) =>
    `${Math.round((x - west) * scale)} ${Math.round((north - y) * scale)}`;
  function path(rings: Ring[]): string {
    return rings
      .map(
        (ring) =>
          `M${Array.from({ length: ring.length / 2 }, (_, i) => point(ring[2 * i]!, ring[2 * i + 1]!)).join(' ')}Z`,
      )
      .join('');
  }

  const count = sites.lon.length;
  const pieces = 'tilings' in network && count <= MAX_CELLS ? [...mosaic(network)] : [];
  const layers = classColours(scenario.classes).map((colour, index) => {
    const cells = path(
      pieces.filter(({ classIndex }) => classIndex === index).flatMap(({ rings }) => rings),
    );
    return markup`<path d="${cells || path(shapes[index]!.rings)}" fill="${colour}" fill-opacity=".3" stroke="${colour}" stroke-width="1"/>`;
  });
  const shadows =
    gaps &&
    markup`<path class="gaps" d="${path(gaps.outOfReach)}" fill="${GAP_COLOUR}" fill-opacity=".65" fill-rule="evenodd"/><path d="${path(gaps.withoutGround)}" fill="${UNJUDGED_COLOUR}" fill-opacity=".8" fill-rule="evenodd"/>`;
  const dots =
    count <= MAX_DOTS
      ? Array.from(sites.xKm, (x, site) => `M${point(x, sites.yKm[site]!)}h0`).join('')
      : '';
  const stretches = routes.flatMap((route) => route.stretches);
  const lines = Object.entries(ROUTE_COLOURS).flatMap(([state, colour]) => {
    const own = stretches
      .filter((stretch) => stretch.state === state)
      .map(
        ({ line }) =>
          `M${line()
            .map((at) => point(...area.plane.project(...at)))
            .join(' ')}`,
      );
    return own.length === 0
      ? []
      : markup`<path d="${own.join('')}" fill="none" stroke="${colour}" stroke-width="${state === 'dark' ? 22 : 10}" stroke-linejoin="round"/>`;
  });
  // A few sites must stand out among the gaps.
  const dotUnits = Math.max(
    count > MAX_CELLS ? 3 : 5,
    gaps ? Math.min(36, Math.round(280 / Math.sqrt(count))) : 0,
  );
  const borders = path(area.regions('state').list.flatMap(({ shape }) => shape.rings));
  const [width, height] = [
    Math.ceil((east - west) * scale),
    Math.ceil((north - south) * scale) + 130,
  ];
  const barKm = scaleBarKm((east - west) / 4);

  return markup`<svg class="map" viewBox="0 0 ${width} ${height}" role="img" aria-label="${t('Map')}">${layers}${shadows}
<path d="${borders}" fill="none" stroke="#333" stroke-width="3"/>${lines}
<path d="${dots}" stroke="#111" stroke-width="${dotUnits}" stroke-linecap="round"/>
<path d="M0 ${height - 10}h${Math.round(barKm * scale)}" stroke="#111" stroke-width="8"/>
<text y="${height - 35}" font-size="55">${t.number(barKm)} km</text></svg>`;
}

export function gapsKey(t: Translator, network: Network, { withoutGround }: MapGaps): Markup {
  const swatch = (colour: string) =>
    markup`<span class="swatch" style="background:${colour}"></span>`;
  return markup`<p class="note">${swatch(GAP_COLOUR)}${t('Out of reach')}${withoutGround.length > 0 && [swatch(UNJUDGED_COLOUR), t('No terrain: not judged')]}<br>${basisNote(t, network)}</p>`;
}
