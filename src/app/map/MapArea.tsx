import 'maplibre-gl/dist/maplibre-gl.css';
import { useBackdrop } from '../state/backdrop.ts';
import { useCompared } from '../state/comparison.ts';
import { useSummary } from '../state/plan.ts';
import { useActiveList, useScenario, useT, useTerrain, useView } from '../state/store.ts';
import { useOptimiser } from '../steps/network/optimise/optimiser.ts';
import { layerAt } from '../steps/steps.ts';
import '../styles/map.css';
import { mapCredits } from './credits.ts';
import { LAYERS } from './layers/layers.ts';
import { MapView, type ViewProps } from './MapView.tsx';
import { LayerMenu } from './tools/LayerMenu.tsx';
import { Search } from './tools/Search.tsx';

/** What to draw: one map or, for a comparison of scenarios, two. */
function useViews(): ViewProps[] {
  const [tab, chosen, compareMap] = [useView('tab'), useView('overlay'), useView('compareMap')];
  const [scenario, own, { scenarios, names }] = [useScenario(), !!useActiveList(), useCompared()];
  const optimising = useOptimiser(({ live }) => !!live);
  if (tab === 'compare' && compareMap === 'split')
    return scenarios.map((side, at) => ({
      scenario: side,
      own: false,
      layer: 'cells',
      without: [],
      title: names[at],
    }));
  if (tab === 'compare')
    return [{ scenario: scenarios[1], own: false, layer: 'difference', without: ['sites'] }];
  if (optimising) return [{ scenario, own, layer: 'classes', without: [] }];
  const layer = chosen ?? layerAt(tab);
  // Land is about the ground, before any site stands on it.
  const isBareLand = layer === 'classes' && !chosen;
  return [
    { scenario, own, layer, without: isBareLand ? ['sites'] : (LAYERS[layer].without ?? []) },
  ];
}

export default function MapArea() {
  const views = useViews();
  const credits = mapCredits(useT(), useSummary(), useBackdrop(), useTerrain()).join(' · ');
  return (
    <div className="map-area">
      <div className="map-tools">
        <Search />
        <LayerMenu layer={views[0]!.layer} without={views[0]!.without} />
      </div>
      <div className="maps">
        {views.map((view, side) => (
          <MapView key={side} {...view} />
        ))}
      </div>
      <p className="credits">{credits}</p>
    </div>
  );
}
