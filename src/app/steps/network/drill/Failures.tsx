// The ways to say what fails.
import { useState } from 'react';
import { siteLabel } from '../../../../formats/tables/reach.ts';
import { levelLabel } from '../../../../formats/tables/regions.ts';
import { LEVELS } from '../../../../geo/levels.ts';
import { DRILL_FIELDS } from '../../../../network/drill/settings.ts';
import { workingIndexes } from '../../../../formats/project.ts';
import { Check, FileButton, Select, type Options } from '../../../controls/Choice.tsx';
import { NumberField } from '../../../controls/NumberInput.tsx';
import { run } from '../../../engine/client.ts';
import { useSummary } from '../../../state/plan.ts';
import { act, useActiveList, useT } from '../../../state/store.ts';
import { openOutages } from './dropped.ts';
import {
  dropLastCorner,
  editDrill,
  finishTool,
  openPolygons,
  takeTool,
  togglePicked,
  useDrillMap,
  useSavedDrill,
} from './state.ts';

const USUAL_BLACKOUT_HOURS = 24;
// A longer list is no help as a menu.
const MAX_LISTED_SITES = 1000;

function ToolHelp() {
  const [t, { tool, corners }] = [useT(), useDrillMap()];
  const isDrawing = tool === 'draw';
  return (
    <div className="card stack tight">
      <p aria-live="polite">
        {isDrawing
          ? t('Click the corners on the map, then the first one again. Corners so far: {count}.', {
              count: corners.length,
            })
          : t('Click the sites that fail. A second click restores one.')}
      </p>
      <p className="note">
        {t(
          'Without a mouse: the arrow keys move the map, Space acts at the cross, Enter finishes and Escape cancels.',
        )}
      </p>
      <div className="row">
        <button
          type="button"
          className="primary"
          disabled={isDrawing && corners.length < 3}
          onClick={finishTool}
        >
          {t('Finish')}
        </button>
        {isDrawing && (
          <>
            <button type="button" disabled={corners.length === 0} onClick={dropLastCorner}>
              {t('Remove last corner')}
            </button>
            <button type="button" onClick={() => takeTool(null)}>
              {t('Cancel')}
            </button>
          </>
        )}
      </div>
    </div>
  );
}

/** A region or a site by its name. A button confirms, since arrow keys change a closed menu's value. */
function ByName() {
  const [t, summary, list] = [useT(), useSummary(), useActiveList()];
  const [chosen, setChosen] = useState('');
  const regions = LEVELS.flatMap((level) =>
    (summary?.regions[level] ?? [])
      .toSorted((a, b) => a.name.localeCompare(b.name, t.language))
      .map(({ id, name }) => ({
        key: `${level} ${id}`,
        label: `${levelLabel(t, summary?.levelLabels, level)}: ${name}`,
        fail: async () => openPolygons(await run('outage.regionOutline', [level, id])),
      })),
  );
  const listed = list && list.sites.lon.length <= MAX_LISTED_SITES ? workingIndexes(list) : [];
  const sites = listed.map((site) => ({
    key: `site ${site}`,
    label: siteLabel(t, list!.sites.name[site], site),
    fail: () => togglePicked([list!.sites.lon[site]!, list!.sites.lat[site]!]),
  }));
  const choices = [...sites, ...regions];
  const choice = choices.find(({ key }) => key === chosen);
  const options: Options<string> = choices.map(({ key, label }) => [key, label]);
  if (choices.length === 0) return null;
  return (
    <div className="row by-name">
      <Select
        label={t('A site or a region')}
        value={choice ? chosen : ''}
        options={[['', t('A site or a region')], ...options]}
        onChange={setChosen}
      />
      <button
        type="button"
        disabled={!choice}
        onClick={() => {
          setChosen('');
          void act(choice!.fail);
        }}
      >
        {t('Add')}
      </button>
    </div>
  );
}

function Chosen({
  text,
  clearText,
  onClear,
}: {
  text: string;
  clearText: string;
  onClear(): void;
}) {
  const t = useT();
  return (
    <p className="row spread">
      {text}
      <button type="button" className="link" aria-label={clearText} onClick={onClear}>
        {t('Remove')}
      </button>
    </p>
  );
}

export function Failures({ offersFile }: { offersFile: boolean }) {
  const [t, tool] = [useT(), useDrillMap((state) => state.tool)];
  const { polygons, picked, hours, defaultBatteryHours } = useSavedDrill();
  return (
    <div className="stack tight">
      <div className="row">
        <button
          type="button"
          aria-pressed={tool === 'draw'}
          onClick={() => takeTool(tool === 'draw' ? null : 'draw')}
        >
          {t('Draw an outage')}
        </button>
        <button
          type="button"
          aria-pressed={tool === 'pick'}
          onClick={() => takeTool(tool === 'pick' ? null : 'pick')}
        >
          {t('Pick sites')}
        </button>
        {offersFile && (
          <FileButton
            label={t('Polygon file…')}
            multiple
            onFiles={(files) => act(() => openOutages(files))}
          />
        )}
      </div>
      {tool ? <ToolHelp /> : <ByName />}
      {polygons.length > 0 && (
        <Chosen
          text={t('Polygons: {count}', { count: polygons.length })}
          clearText={t('Remove the polygons')}
          onClear={() => editDrill({ polygons: [] })}
        />
      )}
      {picked.length > 0 && (
        <Chosen
          text={t('Picked sites: {count}', { count: picked.length })}
          clearText={t('Restore the picked sites')}
          onClear={() => editDrill({ picked: [] })}
        />
      )}
      <Check
        label={
          polygons.length
            ? t('Only the mains power fails there')
            : t('The mains power fails everywhere')
        }
        checked={hours !== null}
        onChange={(isOut) => editDrill({ hours: isOut ? USUAL_BLACKOUT_HOURS : null })}
      />
      {hours !== null && (
        <>
          <NumberField
            parameter={{ ...DRILL_FIELDS.hours, default: USUAL_BLACKOUT_HOURS }}
            value={hours}
            onChange={(value) => editDrill({ hours: value }, 'drill hours')}
          />
          <NumberField
            parameter={DRILL_FIELDS.defaultBatteryHours}
            value={defaultBatteryHours}
            onChange={(value) => editDrill({ defaultBatteryHours: value! }, 'drill battery')}
          />
        </>
      )}
    </div>
  );
}
