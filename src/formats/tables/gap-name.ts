// A region has many gaps, so each is told by the way to it from the nearest village.
import { bearing } from '@turf/bearing';
import { distance } from '@turf/distance';
import type { Place } from '../../geo/area.ts';
import type { Gap } from '../../network/reach/gaps.ts';
import { msg } from '../../text/message.ts';
import type { Translator } from '../../text/translator.ts';

type Spot = Pick<Gap, 'lon' | 'lat'>;

const AT_PLACE_KM = 1;
const MAX_AWAY_KM = 30;
const COMPASS = [
  msg('N'),
  msg('NE'),
  msg('E'),
  msg('SE'),
  msg('S'),
  msg('SW'),
  msg('W'),
  msg('NW'),
];

const pointOf = ({ lon, lat }: Spot) => [lon, lat];

export function nearestPlace(spot: Spot, places: Place[]): Place | undefined {
  let [nearest, leastKm] = [undefined as Place | undefined, MAX_AWAY_KM];
  for (const place of places) {
    const km = distance(pointOf(place), pointOf(spot));
    if (km < leastKm) [nearest, leastKm] = [place, km];
  }
  return nearest;
}

function wayFrom(t: Translator, place: Place, spot: Spot): string {
  const km = distance(pointOf(place), pointOf(spot));
  if (km < AT_PLACE_KM) return place.name;
  const eighth = Math.round(bearing(pointOf(place), pointOf(spot)) / 45);
  return t('{distance} km {direction} of {place}', {
    distance: Math.round(km),
    direction: COMPASS.at(eighth)!,
    place: place.name,
  });
}

export function gapName(t: Translator, gap: Spot & Pick<Gap, 'region'>, places: Place[]): string {
  const place = nearestPlace(gap, places);
  if (!place) return gap.region ?? `${t.number(gap.lat, 3)}°; ${t.number(gap.lon, 3)}°`;
  // In brackets, since it is the gap's region and may not be the village's.
  return wayFrom(t, place, gap) + (gap.region ? ` (${gap.region})` : '');
}
