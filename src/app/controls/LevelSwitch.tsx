import { levelLabel } from '../../formats/tables/regions.ts';
import { LEVELS, type Level } from '../../geo/levels.ts';
import { highlight } from '../state/highlight.ts';
import { useLevel, useSummary } from '../state/plan.ts';
import { focusOn, setView, useT, useView } from '../state/store.ts';
import { Segments } from './Choice.tsx';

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

/** Props for a `DataTable` with one row per region, which link it to the map both ways. */
export function useRegionRows(rows: { id: string | null }[] = []) {
  const [summary, level, region] = [useSummary(), useLevel(), useView('region')];
  return {
    picked: region === null ? -1 : rows.findIndex(({ id }) => id === region),
    onPoint(row: number | null) {
      const id = rows[row ?? -1]?.id;
      highlight(id ? { region: id } : null);
    },
    onPick(row: number) {
      const picked = summary?.regions[level].find(
        ({ id }) => id === rows[row]!.id && id !== region,
      );
      setView({ region: picked?.id ?? null });
      if (summary) focusOn((picked ?? summary).boundsDegrees);
    },
  };
}
