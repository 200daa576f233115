import { useState } from 'react';
import { RegionSelect, type RegionChoice } from '../../controls/RegionSelect.tsx';
import { closeFiles, withFiles } from '../../engine/files.ts';
import { act, change, getState, useT } from '../../state/store.ts';

async function planOnly({ level, id }: RegionChoice): Promise<void> {
  const { t, work } = getState();
  const question = t('This region replaces your own area. Undo brings it back. Use it now?');
  if (work.ownArea && !confirm(question)) return;
  const ownArea = await withFiles((api) => api.partOfArea(work.areaId, level, id));
  closeFiles();
  change({ areaId: 'own', ownArea, activeList: work.activeList });
}

/** A region of a bundled area. A button confirms, since arrow keys change a closed menu's value. */
export function OneRegion() {
  const [t, [region, setRegion]] = [useT(), useState<RegionChoice>()];
  const label = t('One region of it');
  return (
    <div className="row by-name">
      <RegionSelect label={label} none={label} value={region} onChange={setRegion} />
      <button type="button" disabled={!region} onClick={() => act(() => planOnly(region!))}>
        {t('Plan only this')}
      </button>
    </div>
  );
}
