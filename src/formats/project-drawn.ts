// The project file's zones for the optimiser, and its overlays.
import type { FeatureCollection } from 'geojson';
import * as z from 'zod/mini';
import type { Zone } from '../network/optimise/zones.ts';
import { polygonal } from './project-shapes.ts';

export type NamedZone = Zone & { name: string };
export type ZoneKind = 'allowed' | 'forbidden';
export type SavedZones = Partial<Record<ZoneKind, NamedZone | undefined>>;

export interface SavedOverlay {
  name: string;
  shapes: FeatureCollection;
}

const zone = z.optional(
  z.strictObject({ name: z.string(), features: z.array(z.object({ geometry: polygonal })) }),
);

export const zonesSchema = z.strictObject({ allowed: zone, forbidden: zone });

// As loose as the reader of overlays, so that one odd shape cannot make a project unreadable.
const geometry = z.object({ type: z.string(), coordinates: z.array(z.unknown()) });

export const overlaysSchema = z.array(
  z.strictObject({
    name: z.string(),
    shapes: z.object({
      type: z.literal('FeatureCollection'),
      features: z.array(
        z.object({
          type: z.literal('Feature'),
          properties: z.object({ name: z.string() }),
          geometry,
        }),
      ),
    }),
  }),
);
