// What several parts of the project file share.
import * as z from 'zod/mini';

export const within = (limit: number) => z.number().check(z.gte(-limit), z.lte(limit));
export const [lon, lat] = [within(180), within(90)];
export const sameLength = z.refine<object>(
  (lists) =>
    new Set(
      Object.values(lists)
        .filter(Array.isArray)
        .map(({ length }) => length),
    ).size === 1,
);

const rings = z.array(z.array(z.tuple([lon, lat], z.number())));
export const polygonal = z.discriminatedUnion('type', [
  z.object({ type: z.literal('Polygon'), coordinates: rings }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(rings) }),
]);
