import type { Map as MapLibre, MapMouseEvent } from 'maplibre-gl';
import { useCallback, useEffect, useEffectEvent, useState } from 'react';
import type { Scenario } from '../../plan/scenario.ts';
import { useOptimiser } from '../engine/optimiser.ts';
import { useJob } from '../engine/use-job.ts';
import { useLevel } from '../controls/LevelSwitch.tsx';
import { useCompared } from '../state/comparison.ts';
import { addSite } from '../state/site-edits.ts';
import { getState, setState, setView, useT, useView } from '../state/store.ts';
import { Inspector, type Click, type Fact } from './Inspector.tsx';
import { legendFor, type Shows } from './legends.ts';
import type { RasterOverlay } from './scales.ts';
import { shownMaps } from './shown-maps.ts';
import { useBaseMap } from './use-base-map.ts';
import { useChoropleth } from './use-choropleth.ts';
import { useRaster } from './use-raster.ts';
import { siteAt, useSiteEditing } from './use-site-editing.ts';
import { useVisible } from './use-source.ts';
import { useTiles } from './use-tiles.ts';

const RASTERS: RasterOverlay[] = ['areas', 'margin', 'server', 'rate', 'count'];

export interface ContentProps {
  scenario: Scenario;
  shows: Shows;
  /** Draws the active list, in place of the scenario's grid. */
  own: boolean;
}

export function MapContent({ map, scenario, shows, own }: ContentProps & { map: MapLibre }) {
  const [t, level, hidden, { names }] = [useT(), useLevel(), useView('hidden'), useCompared()];
  const live = useOptimiser((state) => state.live?.points);
  const [click, setClick] = useState<Click | null>(null);
  const closePopup = useCallback(() => setClick(null), [setClick]);

  const withSites = !['density', 'h3', 'difference'].includes(shows) && !hidden.includes('sites');
  const { value: points } = useJob('points', withSites ? [own ? null : scenario] : null);
  const cells = useJob('cells', shows === 'cells' ? [scenario] : null);
  const tooManyCells = cells.value === null;
  useBaseMap(map, scenario);
  useTiles(map, 'sites', live ?? points);
  useTiles(map, 'cells', cells.value);
  useVisible(map, { classes: shows === 'classes' || tooManyCells || !!cells.error });
  useRaster(
    map,
    scenario,
    RASTERS.find((raster) => raster === shows),
  );
  useSiteEditing(map, own);
  const { scale, values } = useChoropleth(map, scenario, shows);

  const legend = legendFor(t, shows, scenario, scale, names);
  if (tooManyCells || points === null)
    legend.note = t('Too many cells to draw. Tables and exports have them all.');
  useEffect(() => void (shownMaps.has(map) && shownMaps.set(map, legend)));

  const onClick = useEffectEvent(({ lngLat, point }: MapMouseEvent) => {
    if (own && getState().addingSites) return addSite(lngLat.wrap().lng, lngLat.lat);
    const site = own && !live ? siteAt(map, point) : undefined;
    if (site !== undefined) {
      setState({ selectedSite: site });
      setView({ tab: 'sites' });
      return setClick(null);
    }
    const [feature] = map.queryRenderedFeatures(point, {
      layers: ['cells', 'h3', `${level}-fill`],
    });
    const facts: Fact[] = [];
    if (feature?.source === 'cells')
      facts.push([
        t('Cell of site'),
        feature.properties.site === undefined
          ? t('None: a fragment')
          : String(feature.properties.site + 1),
      ]);
    if (feature?.source === 'h3')
      facts.push(
        ['H3', feature.properties.cell],
        [t('Sites'), t.number(feature.properties.sites)],
        [legend.title, t.number(feature.properties.value, 1)],
      );
    if (feature?.source === level)
      facts.push([
        legend.title,
        t.number(values.get(feature.properties.id) ?? 0, shows === 'density' ? 1 : 0),
      ]);
    if (values.size) setView({ region: feature?.properties.id ?? null });
    return setClick({ at: lngLat, facts });
  });
  useEffect(() => map.on('click', (event) => onClick(event)).unsubscribe, [map]);

  return (
    <>
      <div className="legend">
        <b>{legend.title}</b>
        {legend.entries.map(([colour, label]) => (
          <div key={colour}>
            <span className="swatch" style={{ background: colour }} />
            {label}
          </div>
        ))}
        {withSites && (
          <div>
            <span className="swatch dot" />
            {t('Site')}
          </div>
        )}
        {legend.note && <p className="note">{legend.note}</p>}
      </div>
      {click && (
        <Inspector map={map} scenario={scenario} own={own} click={click} onClose={closePopup} />
      )}
    </>
  );
}
