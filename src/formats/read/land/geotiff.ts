import { fromArrayBuffer } from 'geotiff';
import { KM_PER_DEGREE, type Point } from '../../../geo/bounds.ts';
import { roundDegrees } from '../../../geo/geojson.ts';
import type { Population } from '../../../geo/population.ts';
import { msg } from '../../../text/message.ts';
import { isOnGlobe, resolveCrs, unnamedCrs, WGS84 } from '../positions/crs.ts';
import { assertWithin, badFile, parsing } from '../limits.ts';
import type { PopulationOptions } from './population.ts';

// Finer pixels are summed into blocks, since people end up on a 1 km grid anyway.
const MIN_BLOCK_KM = 0.5;
const USER_DEFINED = 32_767;
const PIXEL_IS_POINT = 2;
const BOUNDS_PAD_DEGREES = 0.05;

/** The first band, as people per pixel. */
export function readPopulationRaster(
  bytes: Uint8Array,
  { crs: given, bounds = [-180, -90, 180, 90] }: PopulationOptions,
): Promise<Population> {
  return parsing('GeoTIFF', async () => {
    const image = await (await fromArrayBuffer(new Uint8Array(bytes).buffer)).getImage();
    const [width, height] = [image.getWidth(), image.getHeight()];
    assertWithin(
      'cells',
      Math.max(width * height, image.getTileWidth() * image.getTileHeight()) *
        image.getSamplesPerPixel(),
    );
    const keys = image.getGeoKeys();
    if (!keys) throw badFile(msg('The TIFF image does not say where on earth it lies.'));
    const origin = image.getOrigin() as Point;
    const [stepX, stepY] = image.getResolution() as Point;
    const code = keys.ProjectedCSTypeGeoKey ?? keys.GeographicTypeGeoKey;
    const named = code && code !== USER_DEFINED ? `EPSG:${code}` : given;
    const crs = named ? await resolveCrs(named) : WGS84;
    if (crs.inDegrees && Math.abs(origin[1]) > 91) throw unnamedCrs(origin, '--area-crs');

    const pixelKm = Math.abs(stepY) * (crs.inDegrees ? KM_PER_DEGREE : 0.001);
    const block = Math.min(Math.max(width, height), Math.ceil(MIN_BLOCK_KM / pixelKm));
    const columns = Math.ceil(width / block);
    const sums = new Float64Array(columns * Math.ceil(height / block));
    const [band] = await image.readRasters({ samples: [0] });
    const noData = image.getGDALNoData();
    band!.forEach((value: number, at: number) => {
      const missing = value === noData || (noData !== null && value === Math.fround(noData));
      if (value > 0 && value < Infinity && !missing)
        sums[Math.floor(at / width / block) * columns + Math.floor((at % width) / block)]! += value;
    });

    const centre = block / 2 - (keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0);
    const population: Population = {
      kind: 'cells',
      cellKm: Number((block * pixelKm).toFixed(3)),
      lon: [],
      lat: [],
      people: [],
    };
    sums.forEach((people, at) => {
      if (people === 0) return;
      const [lon, lat] = crs.toDegrees(
        origin[0] + ((at % columns) * block + centre) * stepX,
        origin[1] + (Math.floor(at / columns) * block + centre) * stepY,
      );
      const beyond = Math.max(bounds[0] - lon, lon - bounds[2], bounds[1] - lat, lat - bounds[3]);
      if (!isOnGlobe(lon, lat) || beyond > BOUNDS_PAD_DEGREES) return;
      population.lon.push(roundDegrees(lon));
      population.lat.push(roundDegrees(lat));
      population.people.push(Number(people.toPrecision(6)));
    });
    return population;
  });
}
