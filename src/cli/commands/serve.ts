import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { encodeScenario } from '../../formats/link.ts';
import { bundledAreaId } from '../../formats/read/land/bundled-area.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import { areaDataFrom, type PlanInputs } from '../options/area.ts';
import { PACKAGE_ROOT } from '../bundled.ts';
import { addChangeOptions, namesScenario, scenarioFrom } from '../options/scenario.ts';
import { command } from '../command.ts';
import { countFlag } from '../flags.ts';
import { print } from '../print.ts';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4700;
// A web page can point its own name at this machine, and would then be allowed to read the answers.
const LOOPBACK_NAME = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost\.?)(:\d+)?$/i;
const METHODS = ['GET', 'HEAD'];

function refusalOf({ headers, method }: IncomingMessage): [status: number, reason: string] | null {
  if (!LOOPBACK_NAME.test(headers.host ?? ''))
    return [403, `Open Hexplan as ${HOST} or localhost.`];
  if (!METHODS.includes(method!)) return [405, 'Hexplan only serves files.'];
  return null;
}

export const serveCommand = addChangeOptions(
  command('serve', `Serve the app on ${HOST}.`, '--port 8080', [
    countFlag('port', `By default ${DEFAULT_PORT} or, if that is taken, any free one.`, 0, 65_535),
  ])
    .option('--area <name>', 'The bundled area that the printed link opens.')
    .option('--morphology <file>', 'Serve these class polygons in place of that area’s own.')
    .option('--preset <name>', 'The preset that the printed link opens.')
    .option('--scenario <file>', 'The scenario that the printed link opens.'),
).action(async (options: PlanInputs & { port?: number }) => {
  const root = fileURLToPath(new URL('dist/app/', PACKAGE_ROOT));
  if (!existsSync(`${root}index.html`))
    throw new InputError('bad-file', msg('The app is not built. Run "npm run build" first.'));
  const areaId = bundledAreaId(options.area ?? 'germany');
  const link = new URLSearchParams();
  if (namesScenario(options)) link.set('s', encodeScenario(await scenarioFrom(options)));
  if (options.area) link.set('area', areaId);
  const morphology = options.morphology && JSON.stringify((await areaDataFrom(options)).morphology);

  // `dev` looks files up on each request, so a rebuild needs no restart.
  const files = sirv(root, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // The app asks for no ranges, and sirv gets them wrong.
    delete request.headers.range;
    const refusal = refusalOf(request);
    if (refusal) {
      const [status, reason] = refusal;
      response
        .writeHead(status, { 'Content-Type': 'text/plain', Allow: METHODS.join(', ') })
        .end(reason);
    } else if (morphology && request.url?.startsWith(`/data/${areaId}/morphology.geojson`)) {
      response
        .writeHead(200, { 'Content-Type': 'application/geo+json', 'Cache-Control': 'no-store' })
        .end(morphology);
    } else files(request, response);
  });
  const listen = (port: number) => once(server.listen(port, HOST), 'listening');
  await listen(options.port ?? DEFAULT_PORT).catch(({ code }: NodeJS.ErrnoException) => {
    if (options.port === undefined) return listen(0);
    throw new InputError(
      'bad-value',
      msg('Port {port} cannot be used ({code}). Choose another with --port.', {
        port: String(options.port),
        code: code!,
      }),
      { field: 'port' },
    );
  });
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/${link.size ? `#${link}` : ''}`;
  print(options, { url }, () => [`Hexplan is running at ${url}`]);
});
