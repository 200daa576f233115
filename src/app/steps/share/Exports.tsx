import { levelLabel } from '../../../formats/tables/regions.ts';
import { LEVELS } from '../../../geo/levels.ts';
import { Field } from '../../controls/Choice.tsx';
import { useLevel, useSummary } from '../../state/plan.ts';
import { act, focusOn, setView, useT, useView } from '../../state/store.ts';
import { saveExport, useExportContext, type Export } from './exports/export.ts';
import { EXPORTS } from './exports/exports.ts';

export function ExportRow({ describe }: { describe: Export }) {
  const context = useExportContext();
  const row = describe(context);
  if (!row?.files.length) return null;
  return (
    <Field label={row.title} hint={row.hint}>
      {row.files.map((file) => (
        <button
          key={file.text}
          type="button"
          className={file.primary ? 'primary' : undefined}
          aria-label={file.fullText}
          onClick={() => act(() => saveExport(context, file))}
        >
          {file.text}
        </button>
      ))}
    </Field>
  );
}

/** It is the selected region, so that the map shows what will be exported. */
function Extent() {
  const [t, summary, shownLevel, selected] = [useT(), useSummary(), useLevel(), useView('region')];
  const regions = LEVELS.flatMap((level) =>
    (summary?.regions[level] ?? [])
      .toSorted((a, b) => a.name.localeCompare(b.name, t.language))
      .map((region) => ({ ...region, level, key: `${level} ${region.id}` })),
  );
  function choose(key: string): void {
    const region = regions.find((other) => other.key === key);
    setView({ region: region?.id ?? null, level: region?.level ?? shownLevel });
    focusOn((region ?? summary!).boundsDegrees);
  }
  return (
    <Field label={t('Extent')} hint={t('For the grid and the sites.')}>
      <select
        aria-label={t('Extent')}
        value={selected === null ? '' : `${shownLevel} ${selected}`}
        onChange={({ target }) => choose(target.value)}
      >
        <option value="">{t('The whole area')}</option>
        {/* With the level as a heading, typing a name finds it. */}
        {LEVELS.filter((level) => summary?.regions[level].length).map((level) => (
          <optgroup key={level} label={levelLabel(t, summary?.levelLabels, level)}>
            {regions
              .filter((region) => region.level === level)
              .map(({ key, name }) => (
                <option key={key} value={key}>
                  {name}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
    </Field>
  );
}

export function Exports() {
  const t = useT();
  return (
    <div className="stack exports">
      <h2>{t('Export for GIS and spreadsheets')}</h2>
      <Extent />
      {EXPORTS.map((describe, row) => (
        <ExportRow key={row} describe={describe} />
      ))}
    </div>
  );
}
