import { KM_PER_DEGREE } from '../../geo/bounds.ts';
import type { Network } from '../../network/network.ts';
import { frameOver, reachField } from '../../network/reach/field.ts';

const PIXELS = 2e6;
const NO_DATA = -9999;

/** The margin in dB as one band of floats in EPSG:4326, which every GIS places without help. */
export async function marginGeoTiff(network: Network): Promise<Uint8Array> {
  const { writeArrayBuffer } = await import('geotiff');
  const {
    plane,
    boundsKm,
    boundsDegrees: [west, south, east, north],
  } = network.area;
  const { frame, marginDb } = reachField(network, frameOver(boundsKm, PIXELS));
  const stepLat = frame.cellKm / KM_PER_DEGREE;
  const stepLon = stepLat / Math.cos(((south + north) * Math.PI) / 360);
  const [width, height] = [
    Math.ceil((east - west) / stepLon),
    Math.ceil((north - south) / stepLat),
  ];
  const values = new Float32Array(width * height).map((_, at) => {
    const point = plane.project(
      west + ((at % width) + 0.5) * stepLon,
      north - (Math.floor(at / width) + 0.5) * stepLat,
    );
    const margin = marginDb[frame.indexAt(...point)] ?? NaN;
    return Number.isFinite(margin) ? margin : NO_DATA;
  });
  return new Uint8Array(
    writeArrayBuffer(values, {
      width,
      height,
      ModelPixelScale: [stepLon, stepLat, 0],
      ModelTiepoint: [0, 0, 0, west, north, 0],
      GTModelTypeGeoKey: 2,
      GTRasterTypeGeoKey: 1,
      GeographicTypeGeoKey: 4326,
      GDAL_NODATA: `${NO_DATA}\0`,
    }),
  );
}
