import { useCombobox } from 'downshift';
import type { FeatureCollection, Point } from 'geojson';
import { useState } from 'react';
import { plainWords } from '../../formats/read/containers/text.ts';
import { levelLabel } from '../../formats/tables/regions.ts';
import type { Bounds } from '../../geo/bounds.ts';
import { LEVELS, type Level } from '../../geo/levels.ts';
import { fetchData } from '../engine/data.ts';
import { useSummary } from '../state/plan.ts';
import { act, focusOn, setView, useT } from '../state/store.ts';

const MAX_RESULTS = 8;
const AROUND_PLACE_DEGREES = 0.12;

interface Place {
  name: string;
  alias?: string;
  bounds: Bounds;
  region?: { level: Level; id: string };
}

/** Köln, Koln and Koeln all give the same. */
const keyOf = (text: string) => plainWords(text).replace(/([aou])e/g, '$1');

async function loadPlaces(areaId: string): Promise<Place[]> {
  const { features }: FeatureCollection<Point, { name: string; alias?: string; foreign?: true }> =
    JSON.parse(await fetchData(`${areaId}/places.geojson`));
  return features
    .filter(({ properties }) => !properties.foreign)
    .map(
      ({
        properties,
        geometry: {
          coordinates: [lon = 0, lat = 0],
        },
      }) => ({
        ...properties,
        bounds: [
          lon - AROUND_PLACE_DEGREES,
          lat - AROUND_PLACE_DEGREES,
          lon + AROUND_PLACE_DEGREES,
          lat + AROUND_PLACE_DEGREES,
        ],
      }),
    );
}

export function Search() {
  const [t, summary] = [useT(), useSummary()];
  const [loaded, setLoaded] = useState<{ areaId: string; places: Place[] }>();
  const [text, setText] = useState('');
  const wanted = keyOf(text);
  const regions = (level: Level) =>
    summary?.regions[level].map(({ id, name, boundsDegrees }): Place => ({
      name,
      bounds: boundsDegrees,
      region: { level, id },
    })) ?? [];
  // Places are stored largest first, and sorting keeps that order among equally good matches.
  const all = wanted
    ? [
        ...(loaded?.areaId === summary?.id ? (loaded?.places ?? []) : []),
        ...LEVELS.flatMap(regions),
      ]
    : [];
  const items = all
    .map((place) => ({
      place,
      rank: Math.min(
        ...[place.name, place.alias ?? '']
          .map(keyOf)
          .map((key) =>
            key === wanted ? 0 : key.startsWith(wanted) ? 1 : key.includes(wanted) ? 2 : 3,
          ),
      ),
    }))
    .filter(({ rank }) => rank < 3)
    .toSorted((a, b) => a.rank - b.rank)
    .slice(0, MAX_RESULTS)
    .map(({ place }) => place);

  const { isOpen, highlightedIndex, getInputProps, getLabelProps, getMenuProps, getItemProps } =
    useCombobox<Place>({
      items,
      selectedItem: null,
      defaultHighlightedIndex: 0,
      inputValue: text,
      itemToString: (place) => place?.name ?? '',
      onSelectedItemChange({ selectedItem: place }) {
        if (!place) return;
        setText('');
        if (place.region) setView({ level: place.region.level, region: place.region.id });
        focusOn(place.bounds);
      },
    });
  const load = (areaId?: string) =>
    areaId &&
    loaded?.areaId !== areaId &&
    act(async () => setLoaded({ areaId, places: await loadPlaces(areaId) }));

  return (
    <div className="search">
      <label {...getLabelProps()} className="unseen">
        {t('Find a place')}
      </label>
      <input
        {...getInputProps({
          onFocus: () => load(summary?.id),
          onChange: (event) => setText(event.currentTarget.value),
        })}
        type="text"
        placeholder={t('Find a place')}
      />
      <ul {...getMenuProps()}>
        {isOpen &&
          items.map((place, index) => (
            <li
              key={index}
              {...getItemProps({ item: place, index })}
              className={index === highlightedIndex ? 'highlighted' : undefined}
            >
              {place.name}{' '}
              {place.region && (
                <small>{levelLabel(t, summary?.levelLabels, place.region.level)}</small>
              )}
            </li>
          ))}
      </ul>
      {isOpen && wanted && items.length === 0 && <output>{t('Nothing found')}</output>}
    </div>
  );
}
