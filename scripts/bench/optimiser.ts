import { readFileSync } from 'node:fs';
import { Area, optimise, preset, readSites } from '../../src/index.ts';
import { reachOracle, sample, shareOf } from '../oracle.ts';
import { hasReference } from '../reference-data.ts';
import { areaData, masts, MASTS, MORPHOLOGY, scratch } from './inputs.ts';
import { aim, command, show, target } from './measure.ts';

const JUDGING_SAMPLES = 400_000;
const TASKS = [
  {
    name: 'Greenfield, 99 % of each class',
    share: 0.99,
    candidates: undefined,
    atMost: 3400,
    goal: 3208,
  },
  {
    name: 'From the masts, 95 % of each class',
    share: 0.95,
    candidates: masts,
    atMost: 2950,
    goal: 2800,
  },
];

export async function benchOptimiser(): Promise<void> {
  const [scenario, area] = [preset('spanish'), new Area(areaData)];
  for (const { name, share, candidates, atMost, goal } of TASKS) {
    console.log(`  ${name}`);
    // The first layout is plain greedy's, so stopping there times both.
    const stop = new AbortController();
    const start = performance.now();
    let firstSeconds = NaN;
    const onProgress = () => {
      firstSeconds = (performance.now() - start) / 1000;
      stop.abort();
    };
    const { greedySites } = await optimise(scenario, area, {
      target: share,
      candidates,
      signal: stop.signal,
      onProgress,
    });
    show('Plain greedy, sites', greedySites);
    aim('Plain greedy, which is the first usable layout', firstSeconds, 's', { atMost: 3 });

    const out = scratch('optimised.csv');
    const { json, seconds, megabytes } = command(
      'optimise',
      '--morphology',
      MORPHOLOGY,
      '--target',
      String(share),
      '--out',
      out,
      ...(candidates ? ['--candidates', MASTS] : []),
    );
    target('Sites, as a share of greedy’s', json.totalSites / greedySites, '×', { atMost: 0.9 });
    if (hasReference) target('Sites', json.totalSites, '', { atMost });
    aim('Sites', json.totalSites, '', { atMost: goal });
    aim('hexplan optimise', seconds, 's', { atMost: 30 });
    aim('Its peak memory', megabytes, 'MB', { atMost: 1000 });

    const oracle = reachOracle(scenario, area, (await readSites(readFileSync(out))).sites);
    const worst = Math.min(
      ...area.classIds.map((id) => shareOf(sample(oracle, area.shape(id), JUDGING_SAMPLES))),
    );
    target('Worst class, by independent random sampling', 100 * worst, '%', {
      atLeast: 100 * share - 0.5,
    });
  }
}
