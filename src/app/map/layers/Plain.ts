import { useT } from '../../state/store.ts';
import { useGroundNote, useLegend } from '../legend.ts';
import type { MapProps } from '../shown-maps.ts';

/** Nothing of its own, so that the routes stand out. */
export default function Plain({ map }: MapProps) {
  useLegend(map, { title: useT()('Reach along routes'), entries: [], note: useGroundNote() });
  return null;
}
