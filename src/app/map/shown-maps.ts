import type { Map as MapLibre } from 'maplibre-gl';
import type { Scenario } from '../../plan/scenario.ts';
import type { Legend } from './legend.ts';

/** What every layer, detail and inspection is given. */
export interface MapProps {
  map: MapLibre;
  scenario: Scenario;
  /** It shows the active list, in place of the scenario's grid. */
  own: boolean;
}

/** The maps on screen with their legends. One that is not in here is gone, and must be left alone. */
export const shownMaps = new Map<MapLibre, Legend | undefined>();

/** Of two maps, the first leads and the other follows. */
export const leads = (map: MapLibre) => shownMaps.keys().next().value === map;
