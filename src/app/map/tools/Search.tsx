import { useCombobox } from 'downshift';
import { useMemo, useState } from 'react';
import { levelLabel } from '../../../formats/tables/regions.ts';
import { LEVELS } from '../../../geo/levels.ts';
import { useSummary } from '../../state/plan.ts';
import { act, focusOn, setView, useOwnPlaces, useT } from '../../state/store.ts';
import { keyOf, loadPlaces, matches, ownPlace, type Findable } from './places.ts';

const MAX_RESULTS = 8;

function useRegions(): Findable[] {
  const [t, summary] = [useT(), useSummary()];
  return useMemo(
    () =>
      LEVELS.flatMap((level) =>
        (summary?.regions[level] ?? []).map(({ id, name, boundsDegrees }) => ({
          name,
          hint: levelLabel(t, summary?.levelLabels, level),
          keys: [keyOf(name)],
          go() {
            setView({ level, region: id });
            focusOn(boundsDegrees);
          },
        })),
      ),
    [t, summary],
  );
}

export function Search() {
  const [t, summary, regions] = [useT(), useSummary(), useRegions()];
  const [loaded, setLoaded] = useState<{ areaId: string; places: Findable[] }>();
  const [text, setText] = useState('');
  const own = useOwnPlaces()?.map(ownPlace) ?? [];
  const places = loaded && loaded.areaId === summary?.id ? loaded.places : own;
  const items = matches([...places, ...regions], text).slice(0, MAX_RESULTS);

  const { isOpen, highlightedIndex, getInputProps, getLabelProps, getMenuProps, getItemProps } =
    useCombobox<Findable>({
      items,
      selectedItem: null,
      defaultHighlightedIndex: 0,
      inputValue: text,
      itemToString: (place) => place?.name ?? '',
      onSelectedItemChange({ selectedItem: place }) {
        if (!place) return;
        setText('');
        place.go();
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
              {place.name} {place.hint && <small>{place.hint}</small>}
            </li>
          ))}
      </ul>
      {isOpen && text.trim() && items.length === 0 && <output>{t('Nothing found')}</output>}
    </div>
  );
}
