// The parts of the popup that a click on the map opens.
import type { Point } from '../../../geo/bounds.ts';
import type { Load } from '../../controls/OnDemand.tsx';
import type { MapProps } from '../shown-maps.ts';
import type { Fact } from './facts.ts';

export interface Spot {
  lon: number;
  lat: number;
  /** Of a place that was searched for. */
  name?: string;
  /** What the layer under the click says. */
  facts: Fact[];
}

export interface InspectionProps extends MapProps {
  spot: Spot;
  /** Asks the popup to leave the way from the spot to this place in view. */
  keepClear(far: Point | undefined): void;
}

/** From top to bottom. Each asks the engine for what it shows, and may show nothing. */
export const INSPECTIONS: Load<InspectionProps>[] = [
  () => import('./Service.tsx'),
  () => import('./Servers.tsx'),
  () => import('./Profile.tsx'),
];
