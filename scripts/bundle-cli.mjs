// Joins the command line's hundreds of modules into a few files, which Node loads faster.
// They lie beside the modules that they replace, so addresses relative to `import.meta.url` still hold.
import { build } from 'rolldown';

const FOLDER = 'dist/lib/cli';
// Packages stay apart, except those that come as many small modules themselves.
const JOINED = /^(\.|zod|clipper2-ts|d3-(contour|array)$|internmap)/;
// This module starts itself as a worker, so it must stay a file of its own.
const OWN_FILE = /\/threads\.js$/;

for (const entry of ['main', 'path.worker']) {
  await build({
    input: `./${FOLDER}/${entry}.js`,
    platform: 'node',
    external: (id, _importer, isResolved) => !isResolved && (OWN_FILE.test(id) || !JOINED.test(id)),
    preserveEntrySignatures: 'strict',
    output: { dir: FOLDER, chunkFileNames: 'part-[hash].js' },
  });
}
