// Reading heights, against merely unpacking the same files.
import { writeFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { deflateSync, zipSync } from 'fflate';
import { loadGround } from '../../src/cli/load-ground.ts';
import { seededRandom } from '../../src/geo/random.ts';
import { hasReference, referencePath } from '../reference-data.ts';
import { scratch } from './inputs.ts';
import { aim, medianOf, milliseconds, show } from './measure.ts';

const SIDE = 1201;

function madeUpTile(): Uint8Array {
  const random = seededRandom(1);
  const view = new DataView(new ArrayBuffer(2 * SIDE * SIDE));
  for (let at = 0; at < SIDE * SIDE; at++) {
    const hills = 150 * Math.sin((at % SIDE) / 40) * Math.cos(at / SIDE / 55);
    view.setInt16(2 * at, 300 + hills + 8 * random());
  }
  return new Uint8Array(view.buffer);
}

async function loadMs(terrain: string[]): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < 5; run++) {
    const start = performance.now();
    await loadGround({ terrain }, { bounds: [5, 47, 16, 56] });
    times.push(performance.now() - start);
  }
  return medianOf(times);
}

export async function benchGroundFiles(): Promise<void> {
  const tile = madeUpTile();
  const paths = ['N50E006', 'N50E007', 'N50E008'].map((name) => {
    const path = scratch(`${name}.hgt.zip`);
    writeFileSync(path, zipSync({ [`${name}.hgt`]: tile }));
    return path;
  });
  const packed = deflateSync(tile);
  const unpackMs = paths.length * milliseconds(() => inflateRawSync(packed));
  const tilesMs = await loadMs(paths);
  show('Three zipped SRTM3 tiles', tilesMs, 'ms');
  aim('Against zlib alone', tilesMs / unpackMs, '×', { atMost: 4 });
  if (hasReference)
    show(
      'Germany at 6″, a GeoTIFF of 30 million posts',
      await loadMs([referencePath('data/terrain/germany-6s.tif')]),
      'ms',
    );
}
