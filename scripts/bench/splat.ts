// SPLAT!, the usual free tool for maps over terrain: `apt-get install splat`.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { scratch } from './inputs.ts';

export const hasSplat = !spawnSync('splat').error;

// Permittivity, conductivity, refractivity, MHz, climate, polarisation, and shares of places and time.
const LONGLEY_RICE = [15, 0.005, 301, 700, 5, 1, 0.5, 0.5].join('\n');

/** One map of 30 km for each site, one after the other. Converting the tiles is not counted. */
export function splatSeconds(
  tiles: string[],
  sites: [lon: number, lat: number][],
  heightM: number,
): number {
  const cwd = scratch('splat');
  mkdirSync(cwd);
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, args, { cwd, stdio: 'ignore' });
  for (const tile of tiles) {
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync(tile)))) {
      writeFileSync(join(cwd, name), bytes);
      run('srtm2sdf', name);
    }
  }
  writeFileSync(join(cwd, 'site.lrp'), `${LONGLEY_RICE}\n`);
  const start = performance.now();
  for (const [lon, lat] of sites) {
    // Its longitudes count westwards.
    writeFileSync(join(cwd, 'site.qth'), `site\n${lat}\n${360 - lon}\n${heightM} m\n`);
    run('splat', '-t', 'site.qth', '-L', '1.5', '-R', '30', '-metric', '-olditm', '-o', 'map.ppm');
  }
  return (performance.now() - start) / 1000;
}
