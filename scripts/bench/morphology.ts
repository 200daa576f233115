import { writeFileSync } from 'node:fs';
import { landCover } from '../land-cover.ts';
import { scratch } from './inputs.ts';
import { command, show, target } from './measure.ts';

function planOn(vertices: number, pointsPerSide: number) {
  const path = scratch('land-cover.geojson');
  writeFileSync(path, JSON.stringify(landCover(vertices, pointsPerSide)));
  return command('plan', '--morphology', path);
}

export function benchMorphology(): void {
  for (const [kind, pointsPerSide] of [
    ['squares', 1],
    ['crooked parcels', 6],
  ] as const) {
    const [small, large] = [planOn(1e5, pointsPerSide), planOn(1e6, pointsPerSide)];
    show(`hexplan plan on a million vertices in ${kind}`, large.seconds, 's');
    target('Against 100,000 vertices', large.seconds / small.seconds, '×', { atMost: 10 });
    target('Its peak memory', large.megabytes, 'MB', { atMost: 600 });
  }
}
