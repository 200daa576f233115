import { overlaps, sharedBounds, type Bounds } from '../../geo/bounds.ts';
import { useAreaSummary } from './plan.ts';
import { focusOn } from './store.ts';

/** Shows what was just opened. Of a national file on one district, that is the district's part. */
export function focusOnOpened(bounds: Bounds): void {
  const area = useAreaSummary.getState().summary?.boundsDegrees;
  focusOn(area && overlaps(area, bounds) ? sharedBounds(area, bounds) : bounds);
}
