import { spawnSync } from 'node:child_process';

export const BIN = 'dist/lib/cli/main.js';

export const medianOf = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** The median of several runs, after one to warm up. */
export function milliseconds(work: () => unknown, runs = 5): number {
  if (runs > 1) work();
  return medianOf(
    Array.from({ length: runs }, () => {
      const start = performance.now();
      work();
      return performance.now() - start;
    }),
  );
}

/** Runs the built command line, and returns its JSON, wall time and peak memory. */
export function command(...args: string[]) {
  const reportPeak =
    "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";
  const start = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', reportPeak, BIN, ...args, '--json'],
    { encoding: 'utf8', maxBuffer: 1e9 },
  );
  const seconds = (performance.now() - start) / 1000;
  if (!stdout) throw new Error(stderr);
  return {
    json: JSON.parse(stdout),
    seconds,
    megabytes: Number([...stderr.matchAll(/peak (\d+)/g)].at(-1)![1]) / 1024,
  };
}

export function show(label: string, value: number, unit = '', remark = ''): void {
  const figure = value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 2 : 0 });
  console.log(`  ${label.padEnd(64)}${figure.padStart(9)} ${unit.padEnd(3)} ${remark}`.trimEnd());
}

type Bound = { atLeast: number } | { atMost: number };

function verdict(value: number, bound: Bound): { met: boolean; text: string } {
  const met = 'atLeast' in bound ? value >= bound.atLeast : value <= bound.atMost;
  return {
    met,
    text: `${'atLeast' in bound ? `≥ ${bound.atLeast}` : `≤ ${bound.atMost}`}: ${met ? 'met' : 'MISSED'}`,
  };
}

/** A figure that depends on the machine: reported against its aim, and never a failure. */
export function aim(label: string, value: number, unit: string, bound: Bound): void {
  show(label, value, unit, `aim ${verdict(value, bound).text}`);
}

/** A ratio within this run, or a count: missing it fails the run. */
export function target(label: string, value: number, unit: string, bound: Bound): void {
  const { met, text } = verdict(value, bound);
  show(label, value, unit, `target ${text}`);
  if (!met) process.exitCode = 1;
}
