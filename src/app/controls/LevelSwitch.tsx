import { levelLabel } from '../../formats/tables/regions.ts';
import { LEVELS, type Level } from '../../geo/levels.ts';
import { Segments } from './Choice.tsx';
import { useSummary } from '../state/plan.ts';
import { focusOn, setView, useT, useView } from '../state/store.ts';

/** The level in the view or, if the area lacks that one, the level that it has. */
export function useLevel(): Level {
  const [level, summary] = [useView('level'), useSummary()];
  return [level, ...LEVELS].find((candidate) => summary?.regions[candidate].length) ?? level;
}

export function LevelSwitch() {
  const [t, summary, level] = [useT(), useSummary(), useLevel()];
  if (!summary || LEVELS.some((candidate) => summary.regions[candidate].length === 0)) return null;
  const options = LEVELS.map((candidate): [Level, string] => [
    candidate,
    levelLabel(t, summary.levelLabels, candidate),
  ]);
  return (
    <Segments
      label={t('Level')}
      value={level}
      options={options}
      onChange={(next) => setView({ level: next, region: null })}
    />
  );
}

/** Links a table with one row per region to the map, both ways. */
export function useRegionRows(rows: { id: string | null }[] = []) {
  const [summary, level, region] = [useSummary(), useLevel(), useView('region')];
  return {
    sortable: true,
    picked: region === null ? -1 : rows.findIndex(({ id }) => id === region),
    onPick(row: number) {
      const picked = summary?.regions[level].find(
        ({ id }) => id === rows[row]!.id && id !== region,
      );
      setView({ region: picked?.id ?? null });
      if (summary) focusOn((picked ?? summary).boundsDegrees);
    },
  };
}
