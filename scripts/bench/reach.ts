import KDBush from 'kdbush';
import { Area, coverage, layGrid, networkOf, preset, type Network } from '../../src/index.ts';
import { Discs } from '../../src/network/footprints/discs/discs.ts';
import { mastsIn } from '../../src/network/footprints/of-network.ts';
import { reportingSurvey } from '../../src/network/footprints/survey.ts';
import { withSites } from '../../src/network/network.ts';
import { reachFrom } from '../../src/network/reach/reach.ts';
import { finish } from '../../src/network/work/work.ts';
import { areaData, masts, MASTS, scatter } from './inputs.ts';
import { aim, command, milliseconds, show, target } from './measure.ts';

/** The straightforward way, on the same samples: ask a kd-tree about each. */
function sharesByKdTree(network: Network): number[] {
  const sites = mastsIn(network);
  const tree = new KDBush(sites.length);
  for (const { xKm, yKm } of sites) tree.add(xKm, yKm);
  tree.finish();
  const classIds = network.scenario.classes.map(({ id }) => id);
  return reportingSurvey(network.area, classIds).map(({ samples }, index) => {
    const longestKm = Math.max(...sites.map(({ rangesKm }) => rangesKm[index]!));
    let reached = 0;
    samples.forEach((_, x, y) => {
      if (
        tree
          .within(x, y, longestKm)
          .some(
            (site) =>
              (sites[site]!.xKm - x) ** 2 + (sites[site]!.yKm - y) ** 2 <=
              sites[site]!.rangesKm[index]! ** 2,
          )
      )
        reached++;
    });
    return reached / samples.count;
  });
}

export function benchReach(): void {
  const scenario = preset('german');
  const area = new Area(areaData);
  const grid = layGrid(scenario, area);
  let discs: Discs | undefined;
  function countAnew() {
    discs = new Discs(scenario, area, discs);
    return reachFrom(grid, finish(discs.count(mastsIn(grid))));
  }
  show(
    'Drawing the samples with people and regions, once per area',
    milliseconds(countAnew, 1),
    'ms',
  );

  let shares!: number[];
  const treeMs = milliseconds(() => (shares = sharesByKdTree(grid)), 1);
  // As after a change of budget in the app: every site is counted anew.
  const ownMs = milliseconds(countAnew, 9);
  const disagreement = Math.max(
    ...countAnew().classes.map(({ areaShare }, index) => Math.abs(areaShare! - shares[index]!)),
  );
  show('A kd-tree query per sample, area per class only', treeMs, 'ms');
  aim(
    `Reach of ${grid.sites.lon.length} sites, area and people per class and region`,
    ownMs,
    'ms',
    { atMost: 300 },
  );
  target('Faster than the kd-tree by', treeMs / ownMs, '×', { atLeast: 20 });
  target('Disagreement with it, in points', 100 * disagreement, '', { atMost: 0.001 });

  for (const sites of [grid.sites, masts]) {
    let step = 0;
    let network = networkOf(scenario, area, sites);
    const move = () => {
      network = withSites(network, {
        ...sites,
        lon: sites.lon.with(100, 10 + 0.01 * step++),
      });
      return coverage(network);
    };
    aim(`Moving one of ${sites.lon.length} sites`, milliseconds(move), 'ms', { atMost: 100 });
  }

  const [once, tenfold] = [MASTS, scatter('tenfold.csv', masts, 10 * masts.lon.length)].map(
    (list) => command('coverage', '--sites', list),
  );
  aim(`hexplan coverage, reading and evaluating ${masts.lon.length} masts`, once!.seconds, 's', {
    atMost: 3,
  });
  aim('Its peak memory', once!.megabytes, 'MB', { atMost: 500 });
  target('Time with ten times the masts', tenfold!.seconds / once!.seconds, '×', { atMost: 10 });
  target('Memory with ten times the masts', tenfold!.megabytes / once!.megabytes, '×', {
    atMost: 10,
  });
}
