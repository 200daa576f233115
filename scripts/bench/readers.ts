import { seededRandom } from '../../src/geo/random.ts';
import { readSites } from '../../src/index.ts';
import { show, target } from './measure.ts';

function list(rows: number): Uint8Array {
  const random = seededRandom(1);
  const lines = Array.from({ length: rows }, (_, row) => {
    const [lon, lat] = [6 + 9 * random(), 47.5 + 7 * random()].map((angle) => angle.toFixed(5));
    return `Mast ${row};${lat};${lon};${20 + (row % 40)}`;
  });
  return new TextEncoder().encode(['Name;Breite;Länge;Antennenhöhe', ...lines].join('\n'));
}

async function secondsToRead(rows: number): Promise<number> {
  const bytes = list(rows);
  const start = performance.now();
  await readSites(bytes);
  const seconds = (performance.now() - start) / 1000;
  show(`Reading a list of ${rows.toLocaleString('en')} rows`, seconds, 's');
  return seconds;
}

export async function benchReaders(): Promise<void> {
  await readSites(list(1000));
  const [small, large] = [await secondsToRead(100_000), await secondsToRead(1_000_000)];
  target('Ten times the rows, in time', large / small, '×', { atMost: 15 });
}
