// The project file's routes and drill.
import * as z from 'zod/mini';
import { DRILL_FIELDS } from '../network/drill/settings.ts';
import { valueSchema } from '../plan/parameters/validation.ts';
import { lat, lon, polygonal, sameLength } from './project-shapes.ts';

const place = z.tuple([lon, lat]);

export const routesSchema = z.array(
  z.strictObject({ name: z.string(), lines: z.array(z.array(place).check(z.minLength(2))) }),
);

export const drillSchema = z.strictObject({
  ...Object.fromEntries(
    Object.entries(DRILL_FIELDS).map(([key, field]) => [key, valueSchema(field)]),
  ),
  polygons: z.array(polygonal),
  picked: z.array(place),
  spots: z.optional(
    z
      .strictObject({ lon: z.array(lon), lat: z.array(lat), name: z.array(z.string()) })
      .check(sameLength),
  ),
});
