// Map data leaves the worker as Blobs. The map's own worker reads them, so the page never touches them.
import { roundDegrees } from '../../geo/geojson.ts';

const CHUNK_CHARACTERS = 1 << 20;

export function blobOf(pieces: Iterable<string>): Blob {
  const chunks: Blob[] = [];
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < CHUNK_CHARACTERS) continue;
    chunks.push(new Blob([text]));
    text = '';
  }
  return new Blob([...chunks, text]);
}

export function jsonBlob(value: unknown): Blob {
  return new Blob([JSON.stringify(value)]);
}

export function pointsBlob(
  { lon, lat }: { lon: number[]; lat: number[] },
  off: number[] = [],
): Blob {
  const isOff = new Set(off);
  const features = lon.map((east, site) => ({
    type: 'Feature',
    id: site,
    properties: isOff.has(site) ? { off: true } : {},
    geometry: { type: 'Point', coordinates: [roundDegrees(east), roundDegrees(lat[site]!)] },
  }));
  return jsonBlob({ type: 'FeatureCollection', features });
}
