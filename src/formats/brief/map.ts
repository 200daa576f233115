// The brief's map, in the area's own plane. One unit is about one point on the page.
import { boundsOf, overlaps, type Bounds, type Point, type Ring } from '../../geo/bounds.ts';
import { ringsOf } from '../../geo/geojson.ts';
import { LEVELS } from '../../geo/levels.ts';
import { scaleBarKm } from '../../geo/scale-bar.ts';
import type { Drill } from '../../network/drill/drill.ts';
import { outlinesWork, sceneBoundsKm } from '../../network/drill/picture.ts';
import type { Network } from '../../network/network.ts';
import type { Work } from '../../network/work/work.ts';
import type { Translator } from '../../text/translator.ts';
import { DRILL_COLOURS } from '../palette.ts';
import { markup, type Markup } from '../write/markup.ts';

const [WIDTH, HEIGHT] = [520, 320];
/** Land without ground gets it too, so that it does not look served. */
const UNPLANNED = '#eceff2';
const MARGIN = 1.15;
const MIN_WIDTH_KM = 10;
const CELLS = 250_000;
const MAX_LABELS = 16;
const LABEL = { characters: 24, characterWidth: 4.6, height: 10 };
/** With more in view, sites are drawn small. */
const FEW_SITES = 150;

function viewBoundsKm(network: Network, drill: Drill): Bounds {
  const [west, south, east, north] = sceneBoundsKm(network, drill);
  const widthKm = MARGIN * Math.max(MIN_WIDTH_KM, east - west, ((north - south) * WIDTH) / HEIGHT);
  const [x, y, heightKm] = [(west + east) / 2, (south + north) / 2, (widthKm * HEIGHT) / WIDTH];
  return [x - widthKm / 2, y - heightKm / 2, x + widthKm / 2, y + heightKm / 2];
}

/** The largest places whose names cover neither each other nor a mast. */
function labels(places: { name: string; at: Point }[], masts: Point[]): Markup[] {
  const taken = masts.map(([x, y]) => ({ x, y, half: 8 }));
  const drawn: Markup[] = [];
  for (const { name, at } of places) {
    const text = name.slice(0, LABEL.characters);
    const half = (text.length * LABEL.characterWidth) / 2;
    const x = Math.min(WIDTH - half, Math.max(half, at[0]));
    const y = [at[1] - 7, at[1] + 8, at[1] - 15, at[1] + 16].find((own) =>
      taken.every(
        (other) =>
          Math.abs(other.x - x) > other.half + half || Math.abs(other.y - own) > LABEL.height,
      ),
    );
    if (y === undefined) continue;
    taken.push({ x, y, half });
    drawn.push(
      markup`<rect x="${at[0] - 1.5}" y="${at[1] - 1.5}" width="3" height="3" fill="#fff" stroke="#111" stroke-width=".7"/><text class="name" x="${x}" y="${y}">${text}</text>`,
    );
    if (drawn.length === MAX_LABELS) break;
  }
  return drawn;
}

export function* briefMapWork(t: Translator, network: Network, drill: Drill): Work<Markup> {
  const { area, scenario, sites } = network;
  const bounds = viewBoundsKm(network, drill);
  const outlineOf = yield* outlinesWork(network, drill, bounds, CELLS);
  const scale = WIDTH / (bounds[2] - bounds[0]);
  const tenths = (units: number) => Math.round(10 * units) / 10;
  const onPage = (x: number, y: number): Point => [
    tenths((x - bounds[0]) * scale),
    tenths((bounds[3] - y) * scale),
  ];
  const placeOf = ({ lon, lat }: { lon: number; lat: number }) =>
    onPage(...area.plane.project(lon, lat));
  const inView = ([x, y]: Point) => x >= 0 && x <= WIDTH && y >= 0 && y <= HEIGHT;
  const cornersOf = (ring: Ring) =>
    Array.from({ length: ring.length / 2 }, (_, at) => onPage(ring[2 * at]!, ring[2 * at + 1]!));
  const path = (rings: Ring[]) =>
    rings
      .filter((ring) => overlaps(boundsOf([ring]), bounds))
      .map((ring) => `M${cornersOf(ring).join(' ')}Z`)
      .join('');

  const land = scenario.classes.flatMap(({ id }) => area.shape(id).rings);
  const borders = LEVELS.flatMap((level) => area.regions(level).list).flatMap(
    ({ shape }) => shape.rings,
  );
  const outage = drill.polygons.flatMap(ringsOf).map((ring) => area.plane.projectRing(ring));
  const down = new Set(drill.failed.map(({ site }) => site));
  const sitesAt = (isDown: boolean) =>
    [...sites.lon.keys()]
      .filter((site) => down.has(site) === isDown)
      .map((site) => onPage(sites.xKm[site]!, sites.yKm[site]!))
      .filter(inView);
  const [working, failed] = [sitesAt(false), sitesAt(true)];
  const size = working.length + failed.length > FEW_SITES ? 0.8 : 3;
  const cross = (at: Point) =>
    `M${at}m${-size} ${-size}l${2 * size} ${2 * size}m0 ${-2 * size}l${-2 * size} ${2 * size}`;
  const masts = drill.deployables.map(placeOf);
  const barKm = scaleBarKm(WIDTH / scale / 5);

  return markup`<svg class="map" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${t('Map')}">
<svg width="${WIDTH}" height="${HEIGHT}"><rect width="${WIDTH}" height="${HEIGHT}" fill="${UNPLANNED}"/>
<path d="${path(land)}" fill="#fff"/>
${network.ground && markup`<path d="${path(outlineOf('none'))}" fill="${UNPLANNED}"/>`}
<path d="${path(outlineOf('never'))}" fill="${DRILL_COLOURS.never}" fill-opacity=".45"/>
<path d="${path(outlineOf('dark'))}" fill="${DRILL_COLOURS.dark}" fill-opacity=".85"/>
<path d="${path(outlineOf('won'))}" fill="${DRILL_COLOURS.won}" fill-opacity=".4"/>
<path d="${path(borders)}" fill="none" stroke="#55606c" stroke-width=".4"/>
<path d="${path(outage)}" fill="none" stroke="${DRILL_COLOURS.outage}" stroke-width="1.4" stroke-dasharray="5 3"/>
<path d="${working.map((at) => `M${at}h0`).join('')}" stroke="#111" stroke-width="${1.6 * size}" stroke-linecap="round"/>
<path d="${failed.map(cross).join('')}" stroke="#111" stroke-width="${size / 2}"/>
${labels(
  drill.places.map((place) => ({ name: place.name, at: placeOf(place) })),
  masts,
)}
${masts.map(([x, y], index) => markup`<circle cx="${x}" cy="${y}" r="6" fill="${DRILL_COLOURS.deployable}" stroke="#fff"/><text class="rank" x="${x}" y="${y}">${index + 1}</text>`).toReversed()}
<path d="M10 ${HEIGHT - 9}h${tenths(barKm * scale)}" stroke="#111" stroke-width="1.5"/>
<text class="name" x="${tenths(10 + (barKm * scale) / 2)}" y="${HEIGHT - 16}">${t.number(barKm)} km</text></svg></svg>`;
}
