import { levelLabel } from '../../formats/tables/regions.ts';
import { LEVELS, type Level } from '../../geo/levels.ts';
import { useSummary } from '../state/plan.ts';
import { useT } from '../state/store.ts';

export interface RegionChoice {
  level: Level;
  id: string;
}

interface Props {
  label: string;
  /** The option for no region. */
  none: string;
  value: RegionChoice | undefined;
  onChange(region: RegionChoice | undefined): void;
}

const keyOf = ({ level, id }: RegionChoice) => `${level} ${id}`;

export function RegionSelect({ label, none, value, onChange }: Props) {
  const [t, summary] = [useT(), useSummary()];
  const regions = LEVELS.flatMap((level) =>
    (summary?.regions[level] ?? [])
      .toSorted((a, b) => a.name.localeCompare(b.name, t.language))
      .map(({ id, name }) => ({ level, id, name })),
  );
  return (
    <select
      aria-label={label}
      value={value ? keyOf(value) : ''}
      onChange={({ target }) => onChange(regions.find((own) => keyOf(own) === target.value))}
    >
      <option value="">{none}</option>
      {/* With the level as a heading, typing a name finds it. */}
      {LEVELS.filter((level) => summary?.regions[level].length).map((level) => (
        <optgroup key={level} label={levelLabel(t, summary?.levelLabels, level)}>
          {regions
            .filter((region) => region.level === level)
            .map((region) => (
              <option key={region.id} value={keyOf(region)}>
                {region.name}
              </option>
            ))}
        </optgroup>
      ))}
    </select>
  );
}
