import { Popup } from 'maplibre-gl';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Point } from '../../../geo/bounds.ts';
import { OnDemand } from '../../controls/OnDemand.tsx';
import { anchorClearOf } from './anchor.ts';
import { INSPECTIONS, type InspectionProps } from './inspections.ts';
import { useSpotMark } from './use-spot-mark.ts';

/** A popup at a point. React fills it, so names stay text. */
export function Inspector({
  onClose,
  ...props
}: Omit<InspectionProps, 'keepClear'> & { onClose(): void }) {
  const { map, spot } = props;
  const [content] = useState(() =>
    Object.assign(document.createElement('div'), { className: 'inspection', tabIndex: 0 }),
  );
  useSpotMark(map, spot.lon, spot.lat);
  const [far, keepClear] = useState<Point>();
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
    function place(): void {
      if (!popup.isOpen()) return;
      popup.options.anchor =
        far && anchorClearOf(map, popup.getElement(), [spot.lon, spot.lat], far);
      popup.setLngLat([spot.lon, spot.lat]);
    }
    const observer = new ResizeObserver(() => requestAnimationFrame(place));
    const moves = map.on('moveend', place);
    observer.observe(content);
    const onKeyDown = ({ key }: KeyboardEvent) => key === 'Escape' && onClose();
    addEventListener('keydown', onKeyDown);
    return () => {
      removeEventListener('keydown', onKeyDown);
      observer.disconnect();
      unsubscribe();
      moves.unsubscribe();
      popup.remove();
    };
  }, [map, spot, far, content, onClose]);
  return createPortal(
    INSPECTIONS.map((load, part) => (
      <OnDemand key={part} load={load} props={{ ...props, keepClear }} />
    )),
    content,
  );
}
