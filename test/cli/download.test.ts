import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { townData } from '../support/areas.ts';
import { BIN, workspace } from '../support/cli.ts';
import { slopeM, tileServer } from '../support/tile-server.ts';

const { folder, json, write } = workspace();
const server = await tileServer({ size: 128 });
afterAll(server.stop);
beforeEach(() => void Object.assign(server, { fault: () => undefined, requests: [] }));
const area = [
  '--morphology',
  write('town.geojson', townData().morphology),
  '--set',
  'maxRangeKm=10',
];
const filesLike = (start) => readdirSync(folder).filter((name) => name.startsWith(start));

// The mock runs in this process, so the command must not block it.
const download = (...args) =>
  new Promise((resolve) => {
    const all = [
      BIN,
      'terrain',
      '--download',
      '--tiles',
      `${server.url}?key=secret`,
      '--zoom',
      '9',
      ...area,
      ...args,
    ];
    execFile(process.execPath, all, { cwd: folder }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

test('a dry run and a folder that does not exist ask for nothing', async () => {
  expect(JSON.parse((await download('--dry-run', '--json')).stdout)).toMatchObject({
    host: server.host,
    tiles: 9,
    aboutMb: 0.9,
  });
  expect(await download('--out', 'nowhere/ground.tif')).toMatchObject({ status: 2 });
  expect(server.requests).toEqual([]);
});

test('a failed download writes nothing, and the next resumes to one GeoTIFF with its rim and credit', async () => {
  server.fault = () => server.requests.length === 9 && 403;
  const failed = await download('--out', 'ground.tif');
  expect(failed).toMatchObject({ status: 2, stdout: '' });
  expect(failed.stderr).toContain(`Terrain from ${server.host}: 9 tiles, about 0.9 MB`);
  expect(filesLike('ground')).toEqual(['ground.tif.tiles']);

  const resumed = await download('--out', 'ground.tif', '--credit', '© Survey', '--json');
  expect(JSON.parse(resumed.stdout)).toMatchObject({ fetched: 1, cached: 8, missing: [] });
  expect(failed.stderr + resumed.stderr + resumed.stdout).not.toContain('secret');
  expect(filesLike('ground')).toEqual(['ground.tif']);
  const inRim = json('terrain', '--terrain', 'ground.tif', '--at', '10.58,50.38');
  expect(inRim.interpolatedM).toBeCloseTo(slopeM(10.58, 50.38), 0);
  expect(inRim.source.credit).toBe('© Survey');
});

test('a named cache is kept, and a missing tile is a warning', async () => {
  server.fault = (name) => name === '9/270/173' && 404;
  const { status, stderr } = await download('--out', 'holed.tif', '--cache', 'kept');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/Warning: .* 9\/270\/173/)]);
  expect(
    readdirSync(`${folder}/kept`, { recursive: true }).filter((name) => name.endsWith('.png')),
  ).toHaveLength(8);
});
