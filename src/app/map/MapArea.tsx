import 'maplibre-gl/dist/maplibre-gl.css';
import { Check, optionsOf, Select } from '../controls/Choice.tsx';
import { useOptimiser } from '../engine/optimiser.ts';
import { useCompared } from '../state/comparison.ts';
import { useSummary } from '../state/plan.ts';
import { setView, useActiveList, useScenario, useStore, useT, useView } from '../state/store.ts';
import { isComparing, LAYERS, OVERLAYS } from '../state/view.ts';
import '../styles/map.css';
import { MapContent, type ContentProps } from './MapContent.tsx';
import { Search } from './Search.tsx';
import { useMap } from './use-map.ts';

function MapView({ title, ...content }: ContentProps & { title?: string | undefined }) {
  const t = useT();
  const { container, map, failed } = useMap();
  if (failed)
    return (
      <p role="alert" className="no-map">
        {t(
          'There is no map because this browser offers no WebGL. The tables and exports work without it.',
        )}
      </p>
    );
  return (
    <div className="map-view">
      <div ref={container} className="map" />
      {title && <h2 className="map-title">{title}</h2>}
      {map && <MapContent map={map} {...content} />}
    </div>
  );
}

function LayerSwitches({ withOverlay }: { withOverlay: boolean }) {
  const [t, overlay, hidden] = [useT(), useView('overlay'), useView('hidden')];
  return (
    <details className="layers">
      <summary>{t('Layers')}</summary>
      <div className="stack tight">
        {withOverlay && (
          <Select
            label={t('Show')}
            value={overlay}
            options={optionsOf(t, OVERLAYS)}
            onChange={(next) => setView({ overlay: next })}
          />
        )}
        {optionsOf(t, LAYERS).map(([layer, label]) => (
          <Check
            key={layer}
            label={label}
            checked={!hidden.includes(layer)}
            onChange={(on) =>
              setView({
                hidden: on ? hidden.filter((other) => other !== layer) : [...hidden, layer],
              })
            }
          />
        ))}
      </div>
    </details>
  );
}

export default function MapArea() {
  const [scenario, summary, overlay, list, { scenarios, names }] = [
    useScenario(),
    useSummary(),
    useView('overlay'),
    useActiveList(),
    useCompared(),
  ];
  const comparing = useStore(({ view }) => isComparing(view) && view.compareMap);
  const optimising = useOptimiser(({ live }) => !!live);
  const split = comparing === 'split';
  const shows = optimising ? 'classes' : list && overlay === 'cells' ? 'areas' : overlay;
  const main: ContentProps = comparing
    ? { scenario: scenarios[split ? 0 : 1], shows: split ? 'cells' : 'difference', own: false }
    : { scenario, shows, own: !!list };
  return (
    <div className="map-area">
      <div className="maps">
        <MapView {...main} title={split ? names[0] : undefined} />
        {split && <MapView scenario={scenarios[1]} shows="cells" own={false} title={names[1]} />}
      </div>
      <div className="map-tools">
        <Search />
        <LayerSwitches withOverlay={!comparing} />
      </div>
      <p className="credits">
        {summary?.credits.length ? summary.credits.join(' · ') : 'Natural Earth'}
      </p>
    </div>
  );
}
