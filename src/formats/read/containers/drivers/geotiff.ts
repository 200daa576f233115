import { startsWith, type Driver } from './driver.ts';

// Classic TIFF and BigTIFF.
const VERSIONS = [42, 43];

export const geoTiff: Driver<Uint8Array> = {
  recognises: (bytes) =>
    VERSIONS.some(
      (version) =>
        startsWith(bytes, 0x49, 0x49, version, 0) || startsWith(bytes, 0x4d, 0x4d, 0, version),
    ),
  open: (bytes) => ({ kind: 'raster', format: 'GeoTIFF', bytes }),
};
