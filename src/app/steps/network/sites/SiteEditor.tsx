import { siteLabel } from '../../../../formats/tables/reach.ts';
import { BATTERY_HOURS } from '../../../../network/drill/settings.ts';
import type { NumberParameter } from '../../../../plan/parameters/definition.ts';
import { CLASS_PARAMETERS } from '../../../../plan/parameters/index.ts';
import { Check, TextField } from '../../../controls/Choice.tsx';
import { NumberField } from '../../../controls/NumberInput.tsx';
import { reveal } from '../../../controls/reveal.ts';
import { deleteSite, editSite, switchSite } from '../../../state/site-edits.ts';
import { setState, useActiveList, useStore, useT } from '../../../state/store.ts';
import { SectorEditor } from './SectorEditor.tsx';

const DEGREES = {
  group: 'general',
  help: '',
  unit: '°',
  default: 0,
  usual: [0, 1, 0.001],
} as const;
const LONGITUDE: NumberParameter = { ...DEGREES, label: 'Longitude', min: -180, max: 180 };
const LATITUDE: NumberParameter = { ...DEGREES, label: 'Latitude', min: -90, max: 90 };
const HEIGHT: NumberParameter = { ...CLASS_PARAMETERS.mastHeightM, default: null };

export function SiteEditor() {
  const [t, list, site] = [useT(), useActiveList(), useStore((state) => state.selectedSite)];
  if (!list || site === null || site >= list.sites.lon.length) return null;
  const { sites, off } = list;
  return (
    <section key={site} ref={reveal} className="card stack tight" aria-label={t('Selected site')}>
      <div className="row spread">
        <h3>{siteLabel(t, sites.name[site], site)}</h3>
        <button
          type="button"
          className="icon"
          aria-label={t('Close')}
          onClick={() => setState({ selectedSite: null })}
        >
          ×
        </button>
      </div>
      <TextField
        label={t('Name')}
        value={sites.name[site]!}
        onChange={(name) => editSite(site, { name }, `name ${site}`)}
      />
      <NumberField
        parameter={LATITUDE}
        value={sites.lat[site]!}
        onChange={(lat) => editSite(site, { lat: lat! }, `lat ${site}`)}
      />
      <NumberField
        parameter={LONGITUDE}
        value={sites.lon[site]!}
        onChange={(lon) => editSite(site, { lon: lon! }, `lon ${site}`)}
      />
      <NumberField
        parameter={HEIGHT}
        value={sites.heightM[site]!}
        placeholder={t('as its class')}
        onChange={(heightM) => editSite(site, { heightM }, `height ${site}`)}
      />
      <NumberField
        parameter={BATTERY_HOURS}
        value={sites.batteryHours?.[site] ?? null}
        placeholder={t('not known')}
        onChange={(batteryHours) => editSite(site, { batteryHours }, `battery ${site}`)}
      />
      <SectorEditor site={site} sectors={sites.sectors?.[site] ?? []} />
      <div className="row spread">
        <Check
          label={t('Switched on')}
          checked={!off.includes(site)}
          onChange={(on) => switchSite(site, on)}
        />
        <button type="button" onClick={() => deleteSite(site)}>
          {t('Delete site')}
        </button>
      </div>
      <p className="note">{t('Drag its marker on the map to move it.')}</p>
    </section>
  );
}
