import { FileButton, Select, type Options } from '../../../controls/Choice.tsx';
import { DropZone } from '../../../controls/DropZone.tsx';
import { openFiles } from '../../../drop/drop.ts';
import { run } from '../../../engine/client.ts';
import { addList, removeActiveList } from '../../../state/site-edits.ts';
import {
  act,
  change,
  getState,
  setState,
  useActiveList,
  useStore,
  useT,
} from '../../../state/store.ts';

async function addFromGrid(name: string, job: 'grid.copy' | 'grid.example'): Promise<void> {
  addList({ name, sites: await run(job, [getState().work.scenario]), off: [] });
}

export function SiteListDropZone() {
  const t = useT();
  return (
    <DropZone
      label={t('Import a site list')}
      onExample={() => addFromGrid(t('Made-up masts'), 'grid.example')}
    >
      {t(
        'Drop your masts here as CSV, XLSX, GeoJSON, KML or a zipped Shapefile. They never leave this machine.',
      )}
    </DropZone>
  );
}

/** Which sites the step is about, and the tools to edit them. */
export function Sites() {
  const [t, list] = [useT(), useActiveList()];
  const { lists, activeList } = useStore((state) => state.work);
  const adding = useStore((state) => state.addingSites);
  const options: Options<string> = [
    ['', t('Nominal grid')],
    ...lists.map(({ name }, index): [string, string] => [String(index), name]),
  ];
  return (
    <div className="stack tight">
      <div className="row subject">
        {lists.length > 0 ? (
          <>
            <Select
              label={t('Sites on the map')}
              value={String(activeList ?? '')}
              options={options}
              onChange={(index) => change({ activeList: index ? Number(index) : null })}
            />
            <FileButton label={t('Import a site list')} multiple onFiles={openFiles} />
          </>
        ) : (
          <h2 className="grow">{t('Nominal grid')}</h2>
        )}
        {!list && (
          <button
            type="button"
            onClick={() => act(() => addFromGrid(t('Edited grid'), 'grid.copy'))}
          >
            {t('Edit a copy of the grid')}
          </button>
        )}
      </div>
      {list && (
        <div className="row spread list-tools">
          <button
            type="button"
            aria-pressed={adding}
            onClick={() => setState({ addingSites: !adding })}
          >
            {t('Add sites')}
          </button>
          <p className="note grow">
            {adding
              ? t('Click the map to add a site there.')
              : t('Click a site on the map to edit it.')}
          </p>
          <button type="button" className="quiet" onClick={removeActiveList}>
            {t('Remove this list')}
          </button>
        </div>
      )}
    </div>
  );
}
