import { once } from 'node:events';
import { createServer } from 'node:http';
import { encode } from 'fast-png';

/** A slope that is steep enough to show a shift of one pixel. */
export const slopeM = (lon, lat) => 1500 + 900 * (lon - 10) - 1400 * (lat - 50);

export function terrariumPng([zoom, x, y], heightAt = slopeM, size = 256) {
  const data = new Uint8Array(size * size * 3);
  for (let row = 0; row < size; row++) {
    const lat =
      (Math.atan(Math.sinh(Math.PI * (1 - (2 * (y + (row + 0.5) / size)) / 2 ** zoom))) * 180) /
      Math.PI;
    for (let column = 0; column < size; column++) {
      const lon = (360 * (x + (column + 0.5) / size)) / 2 ** zoom - 180;
      const colour = Math.round((heightAt(lon, lat) + 32_768) * 256);
      data.set([colour >> 16, colour >> 8, colour], 3 * (row * size + column));
    }
  }
  return encode({ width: size, height: size, channels: 3, data });
}

const FAULTS = {
  // Half of the tile, under a length that fits the half or the whole.
  truncated: (response, png) => response.end(png.subarray(0, png.length / 2)),
  dropped(response, png) {
    response.writeHead(200, { 'content-length': png.length });
    response.write(png.subarray(0, png.length / 2), () => response.destroy());
  },
  page: (response) => response.end('<html>Please sign in</html>'),
  endless: (response) => response.end(new Uint8Array(11e6)),
  busy: (response) => response.writeHead(429, { 'retry-after': '1' }).end(),
  silent: () => {},
};

/**
 * Terrarium tiles on loopback. `fault(name, attempt)` may give an HTTP status or a key of `FAULTS`,
 * and can be replaced while it runs.
 */
export async function tileServer({ heightAt = slopeM, size = 256, fault = () => undefined } = {}) {
  const mock = { fault, requests: [], mostAtOnce: 0 };
  let open = 0;
  const server = createServer((request, response) => {
    const name = /\d+\/\d+\/\d+/.exec(request.url)[0];
    mock.requests.push(name);
    mock.mostAtOnce = Math.max(mock.mostAtOnce, ++open);
    response.on('close', () => open--).setHeader('access-control-allow-origin', '*');
    const found = mock.fault(name, mock.requests.filter((other) => other === name).length);
    if (typeof found === 'number') return response.writeHead(found).end();
    const png = terrariumPng(name.split('/').map(Number), heightAt, size);
    // The delay lets requests overlap.
    setTimeout(() => (found ? FAULTS[found](response, png) : response.end(png)), 5);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  return Object.assign(mock, {
    host,
    url: `http://${host}/{z}/{x}/{y}.png`,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  });
}
