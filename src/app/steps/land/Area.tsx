import { classColours } from '../../../formats/palette.ts';
import { BUNDLED_AREAS } from '../../../formats/read/land/bundled-area.ts';
import { morphologyTable } from '../../../formats/tables/plan.ts';
import { optionsOf, Segments, type Options } from '../../controls/Choice.tsx';
import { DataTable } from '../../controls/DataTable.tsx';
import { useJob } from '../../engine/use-job.ts';
import { change, useStore, useT, type Work } from '../../state/store.ts';
import { AreaForm } from './AreaForm.tsx';

export default function AreaPanel() {
  const t = useT();
  const { areaId, ownArea, scenario } = useStore((state) => state.work);
  const { value: summary } = useJob('summary', [true]);
  const options: Options<Work['areaId']> = [...optionsOf(t, BUNDLED_AREAS)];
  if (ownArea) options.push(['own', t('Yours: {name}', { name: ownArea.name })]);
  const classes = summary?.classes.map((entry) => ({
    ...entry,
    name: scenario.classes.find(({ id }) => id === entry.id)?.name ?? null,
  }));
  return (
    <>
      <Segments
        label={t('Land to plan')}
        value={areaId}
        options={options}
        onChange={(next) => change({ areaId: next })}
      />
      {classes && (
        <DataTable table={morphologyTable(t, classes)} colours={classColours(classes)} hideTitle />
      )}
      {areaId !== 'own' && (
        <p className="note">
          {t(
            'Classes that Hexplan builds are modelled from population. They are not surveyed land use.',
          )}
        </p>
      )}
      {areaId === 'own' && (
        <div>
          <button type="button" onClick={() => change({ areaId: 'germany', ownArea: null })}>
            {t('Remove your area')}
          </button>
        </div>
      )}
      <AreaForm />
    </>
  );
}
