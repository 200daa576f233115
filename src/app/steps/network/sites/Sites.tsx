import { FileButton, SelectField, type Options } from '../../../controls/Choice.tsx';
import { run } from '../../../engine/client.ts';
import { openFile } from '../../../engine/files.ts';
import { addList, removeActiveList } from '../../../state/site-edits.ts';
import { act, change, setState, useActiveList, useStore, useT } from '../../../state/store.ts';
import { Reach } from '../reach/Reach.tsx';
import { SiteEditor } from './SiteEditor.tsx';

export default function SitesPanel() {
  const [t, list] = [useT(), useActiveList()];
  const { lists, activeList, scenario } = useStore((state) => state.work);
  const adding = useStore((state) => state.addingSites);
  const options: Options<string> = [
    ['', t('Nominal grid')],
    ...lists.map(({ name }, index): [string, string] => [String(index), name]),
  ];
  const copyGrid = async () =>
    addList({ name: t('Edited grid'), sites: await run('gridSites', [scenario]), off: [] });
  return (
    <>
      <div className="stack tight">
        {lists.length > 0 && (
          <SelectField
            label={t('Sites on the map')}
            value={String(activeList ?? '')}
            options={options}
            onChange={(index) => change({ activeList: index ? Number(index) : null })}
          />
        )}
        <div className="row">
          <FileButton label={t('Import a site list')} primary={!list} onFile={openFile} />
          {list ? (
            <>
              <button
                type="button"
                aria-pressed={adding}
                onClick={() => setState({ addingSites: !adding })}
              >
                {t('Add sites')}
              </button>
              <button type="button" onClick={removeActiveList}>
                {t('Remove this list')}
              </button>
            </>
          ) : (
            <button type="button" onClick={() => act(copyGrid)}>
              {t('Edit a copy of the grid')}
            </button>
          )}
        </div>
        <p className="note">
          {!list
            ? t(
                'Or drop a file on the map: CSV, XLSX, GeoJSON, KML, KMZ or a zipped Shapefile. It never leaves this machine.',
              )
            : adding
              ? t('Click the map to add a site there.')
              : t('Click a site on the map to move it, switch it off or delete it.')}
        </p>
      </div>
      <SiteEditor />
      <Reach />
    </>
  );
}
