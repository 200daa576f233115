import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { serve } from '../support/cli.ts';

const server = await serve();
afterAll(() => server.stop());
const page = readFileSync('dist/app/index.html', 'utf8');

// fetch would not send another Host.
const ask = (options) =>
  new Promise((resolve, reject) => {
    request(server.url, options, async (response) =>
      resolve({ status: response.statusCode, body: await text(response) }),
    )
      .on('error', reject)
      .end();
  });

test.each(['bytes=500-100', 'bytes=-100', 'bytes=0-0', 'nonsense'])(
  'the range %s gets the whole file',
  async (range) => expect(await ask({ headers: { range } })).toEqual({ status: 200, body: page }),
);

test.each([
  ['localhost:8080', 200],
  ['LOCALHOST', 200],
  ['[::1]:4700', 200],
  ['planner.example', 403],
  ['localhost.planner.example', 403],
  ['127.0.0.1.planner.example:4700', 403],
])('the host name %s gets %i', async (host, status) => {
  expect((await ask({ headers: { host } })).status).toBe(status);
});

test.each([
  ['HEAD', 200],
  ['POST', 405],
  ['DELETE', 405],
])('%s gets %i', async (method, status) => expect((await ask({ method })).status).toBe(status));

test('a malformed path is not found, and the server lives on', async () => {
  for (const path of ['/%', '/%00', '/data']) expect((await ask({ path })).status).toBe(404);
  expect((await ask({})).status).toBe(200);
});
