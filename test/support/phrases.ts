import { readdirSync, readFileSync } from 'node:fs';

// The command line is in English only.
const FILES = readdirSync('src', { recursive: true }).filter(
  (path) => /\.tsx?$/.test(path) && !/^cli|^text.de\b/.test(path),
);
const LITERAL = /(?:\b(?:t|msg)\(\s*|\b(?:label|help|source):\s*)'((?:[^'\\]|\\.)+)'/g;

/** Every text that the source passes to `t` or `msg`, or declares as a label, help or source. */
export function usedPhrases() {
  const inSource = FILES.filter((path) => !/map.style/.test(path)).flatMap((path) =>
    [...readFileSync(`src/${path}`, 'utf8').matchAll(LITERAL)].map(([, phrase]) => phrase),
  );
  const examples = readdirSync('examples')
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(readFileSync(`examples/${name}`, 'utf8')).name);
  return [...new Set([...inSource, ...examples])];
}
