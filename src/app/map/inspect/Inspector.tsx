import { Popup } from 'maplibre-gl';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { OnDemand } from '../../controls/OnDemand.tsx';
import { INSPECTIONS, type InspectionProps } from './inspections.ts';

/** A popup at a point. React fills it, so names stay text. */
export function Inspector({ onClose, ...props }: InspectionProps & { onClose(): void }) {
  const { map, spot } = props;
  const [content] = useState(() =>
    Object.assign(document.createElement('div'), { className: 'inspection' }),
  );
  useEffect(() => {
    const popup = new Popup({
      closeOnClick: false,
      maxWidth: 'none',
      focusAfterOpen: false,
      offset: 4,
    })
      .setLngLat([spot.lon, spot.lat])
      .setDOMContent(content)
      .addTo(map);
    const { unsubscribe } = popup.on('close', onClose);
    // It picks the side with room anew as its parts arrive.
    const observer = new ResizeObserver(() =>
      requestAnimationFrame(() => popup.setLngLat([spot.lon, spot.lat])),
    );
    observer.observe(content);
    const onKeyDown = ({ key }: KeyboardEvent) => key === 'Escape' && onClose();
    addEventListener('keydown', onKeyDown);
    return () => {
      removeEventListener('keydown', onKeyDown);
      observer.disconnect();
      unsubscribe();
      popup.remove();
    };
  }, [map, spot, content, onClose]);
  return createPortal(
    INSPECTIONS.map((load, part) => <OnDemand key={part} load={load} props={props} />),
    content,
  );
}
