import { useState, type ComponentProps } from 'react';
import { useT } from '../state/store.ts';
import { MapContent } from './MapContent.tsx';
import { LegendBox } from './tools/LegendBox.tsx';
import { useMap } from './use-map.ts';

export type ViewProps = Omit<ComponentProps<typeof MapContent>, 'map'> & { title?: string };

function OneMap({ title, onRestart, ...content }: ViewProps & { onRestart(): void }) {
  const t = useT();
  const { container, map, fault } = useMap(onRestart);
  return (
    <div className="map-view">
      {fault !== 'no-webgl' && <div ref={container} className="map" hidden={!!fault} />}
      {fault === 'no-webgl' && (
        <p role="alert" className="no-map">
          {t(
            'There is no map because this browser offers no WebGL. The tables and exports work without it.',
          )}
        </p>
      )}
      {fault === 'lost' && (
        <p role="alert" className="no-map">
          {t(
            'The map is gone because the browser took its graphics (WebGL) away. The tables and exports still work.',
          )}{' '}
          <button type="button" className="link" onClick={onRestart}>
            {t('Draw the map again')}
          </button>
        </p>
      )}
      {title && <h2 className="map-title">{title}</h2>}
      {map && <MapContent map={map} {...content} />}
      {map && <LegendBox map={map} />}
    </div>
  );
}

/** After a loss of its graphics, a map starts afresh. */
export function MapView(props: ViewProps) {
  const [starts, setStarts] = useState(0);
  return <OneMap key={starts} {...props} onRestart={() => setStarts(starts + 1)} />;
}
