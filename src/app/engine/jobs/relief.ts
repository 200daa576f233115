// Relief as light and shade alone, so that it can lie over any layer and keep that layer's colours.
import { KM_PER_DEGREE } from '../../../geo/bounds.ts';
import { bridgedHeights } from '../../../geo/ground/bridge.ts';
import { groundBounds } from '../../../geo/ground/known.ts';
import { hasGround, heightAtM } from '../../../geo/ground/lookup.ts';
import { canvasOver, pixel, type Picture, type Viewport } from '../worker/paint.ts';
import { workspace } from '../worker/workspace.ts';

// More would only show the facets between the posts.
const PIXELS_PER_POST = 2;
const TONES = 64;
const OPACITY = { light: { shade: 0.55, lit: 0.5 }, dark: { shade: 0.6, lit: 0.22 } };
// Any slope is a little darker than level ground, so that ridges along the light show too.
const SLOPE_SHADE = 0.25;
/** The shading fades out over this share of the ground's rim, and so ends in no hard line. */
const FADE_SHARE = 0.04;

/** Slopes flatten as pixels grow, so they are steepened to look alike at any zoom. */
const steepening = (pixelM: number) => 2.1 * Math.max(1, pixelM / 60) ** 0.55;

export async function shading(
  viewport: Viewport,
  theme: 'light' | 'dark',
): Promise<Picture | null> {
  const ground = await workspace().ground();
  if (!ground) return null;
  const finest = PIXELS_PER_POST / ground.heights.grid.stepLonDeg;
  const extent = groundBounds(ground);
  const canvas = canvasOver(extent, viewport, finest);
  if (!canvas) return null;
  const { image, pixels, lonOf, latOf, bounds } = canvas;
  const heights = bridgedHeights(ground.heights);
  const hasHoles = heights !== ground.heights;
  const { shade, lit } = OPACITY[theme];
  const tones = Int32Array.from({ length: 2 * TONES + 1 }, (_, tone) =>
    tone < TONES
      ? pixel('#0b1626', shade * (1 - tone / TONES))
      : pixel('#ffffff', lit * (tone / TONES - 1)),
  );
  const rowOfHeights = (row: number) => {
    const [lat, heightsM] = [latOf(row), new Float32Array(image.width + 2)];
    for (let at = 0; at < heightsM.length; at++)
      heightsM[at] = heightAtM(heights, lonOf(at - 1), lat);
    return heightsM;
  };

  const fadeDegrees = FADE_SHARE * (extent[3] - extent[1]);
  const fade = (value: number, axis: number) =>
    Math.min(value - extent[axis]!, extent[axis + 2]! - value, fadeDegrees) / fadeDegrees;
  const columnFades = Float32Array.from({ length: image.width }, (_, column) =>
    fade(lonOf(column), 0),
  );

  let [north, here] = [rowOfHeights(-1), rowOfHeights(0)];
  for (let row = 0; row < image.height; row++) {
    const [south, lat] = [rowOfHeights(row + 1), latOf(row)];
    const pixelM = 500 * KM_PER_DEGREE * (latOf(row - 1) - latOf(row + 1));
    const perMetre = (fade(lat, 1) * steepening(pixelM)) / (2 * pixelM);
    for (let column = 0; column < image.width; column++) {
      if (hasHoles && !hasGround(ground, lonOf(column), lat)) continue;
      const eastward = here[column + 2]! - here[column]!;
      const southward = south[column + 1]! - north[column + 1]!;
      const steepness = Math.sqrt(eastward * eastward + southward * southward);
      // The light comes from the north-west, so what rises to the south-east is lit.
      const light =
        perMetre *
        columnFades[column]! *
        ((eastward + southward) / Math.SQRT2 - SLOPE_SHADE * steepness);
      pixels[row * image.width + column] =
        tones[Math.round(TONES * (1 + light / Math.sqrt(1 + light * light)))]!;
    }
    [north, here] = [here, south];
  }
  return { image, bounds };
}
