import type { Map as MapLibre } from 'maplibre-gl';
import { useEffect } from 'react';
import { useWholeLegend } from '../legend.ts';
import { shownMaps } from '../shown-maps.ts';

export function LegendBox({ map }: { map: MapLibre }) {
  const legend = useWholeLegend(map);
  useEffect(() => void (shownMaps.has(map) && shownMaps.set(map, legend)));
  return (
    <div className="legend">
      <b>{legend.title}</b>
      {legend.entries.map(([colour, label, shape = ''], index) => (
        <div key={index}>
          <span className={`swatch ${shape}`} style={{ background: colour }} />
          {label}
        </div>
      ))}
      {legend.note && <p className="note">{legend.note}</p>}
    </div>
  );
}
