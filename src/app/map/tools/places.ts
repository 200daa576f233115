import type { FeatureCollection, Point } from 'geojson';
import { plainWords } from '../../../formats/read/containers/text.ts';
import type { Place } from '../../../geo/area.ts';
import { fetchData } from '../../engine/data.ts';
import { focusOnPoint } from '../../state/store.ts';

export interface Findable {
  name: string;
  /** Tells it from others of its name. */
  hint: string | undefined;
  keys: string[];
  go(): void;
}

/** Köln, Koln and Koeln all give the same. */
export const keyOf = (text: string) => plainWords(text).replace(/([aou])e/g, '$1');

type Places = FeatureCollection<
  Point,
  { name: string; alias?: string; district?: string; foreign?: true }
>;

/** The largest first. */
export async function loadPlaces(areaId: string): Promise<Findable[]> {
  const files = await Promise.all(
    ['places', 'small-places'].map((name) => fetchData(`${areaId}/${name}.geojson`)),
  );
  return files
    .flatMap((text) => (JSON.parse(text) as Places).features)
    .filter(({ properties }) => !properties.foreign)
    .map(({ properties: { name, alias, district }, geometry: { coordinates } }) => ({
      name,
      hint: district,
      keys: (alias ? [name, alias] : [name]).map(keyOf),
      go: () => focusOnPoint(coordinates[0]!, coordinates[1]!, name),
    }));
}

export function ownPlace({ name, lon, lat }: Place): Findable {
  return { name, hint: undefined, keys: [keyOf(name)], go: () => focusOnPoint(lon, lat, name) };
}

/** Whole names first, then those that start so, then the rest. Among equals the order stays. */
export function matches(all: Findable[], text: string): Findable[] {
  const wanted = keyOf(text);
  const rankOf = ({ keys }: Findable) =>
    keys.includes(wanted) ? 0 : keys.some((key) => key.startsWith(wanted)) ? 1 : 2;
  return all
    .filter(({ keys }) => wanted && keys.some((key) => key.includes(wanted)))
    .toSorted((a, b) => rankOf(a) - rankOf(b));
}
