// One region of an area as an area of its own, with the classes that it has in the whole.
import { ownArea } from '../../formats/read/land/own-area.ts';
import type { AreaData } from '../../geo/area.ts';
import { geometryOf, ringsOf, STEPS_PER_DEGREE } from '../../geo/geojson.ts';
import type { Level } from '../../geo/levels.ts';
import { intersect } from '../../geo/overlay/overlay.ts';

export function partOfArea(base: AreaData, level: Level, id: string): AreaData {
  const region = base.regions![level]!.features.find(({ properties }) => properties.id === id)!;
  const outline = ringsOf(region.geometry);
  const features = base.morphology.features.flatMap((feature) => {
    const geometry = geometryOf(intersect(ringsOf(feature.geometry), outline, STEPS_PER_DEGREE));
    return geometry ? [{ ...feature, geometry }] : [];
  });
  const cover = { morphology: { ...base.morphology, features }, notes: [] };
  return ownArea({ name: region.properties.name, base, cover }).data;
}
