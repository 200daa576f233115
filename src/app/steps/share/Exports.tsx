import { Field } from '../../controls/Choice.tsx';
import { RegionSelect, type RegionChoice } from '../../controls/RegionSelect.tsx';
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
  function choose(choice: RegionChoice | undefined): void {
    const { level = shownLevel, id = null } = choice ?? {};
    setView({ region: id, level });
    focusOn((summary!.regions[level].find((region) => region.id === id) ?? summary!).boundsDegrees);
  }
  return (
    <Field label={t('Extent')} hint={t('For the grid and the sites.')}>
      <RegionSelect
        label={t('Extent')}
        none={t('The whole area')}
        value={selected === null ? undefined : { level: shownLevel, id: selected }}
        onChange={choose}
      />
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
