import KDBush from 'kdbush';
import { Area, layGrid, networkOf, preset } from '../../src/index.ts';
import { withSites } from '../../src/network/network.ts';
import { coverageFrom } from '../../src/network/reach/coverage.ts';
import { ReachModel } from '../../src/network/reach/reach.ts';
import { areaData, masts, MASTS, scatter } from './inputs.ts';
import { aim, command, milliseconds, show, target } from './measure.ts';

/** The straightforward way, on the same samples: ask a kd-tree about each. */
function sharesByKdTree({ masts: sites, counter }: ReachModel): number[] {
  const tree = new KDBush(sites.length);
  for (const { xKm, yKm } of sites) tree.add(xKm, yKm);
  tree.finish();
  return counter.classes.map(({ samples }, index) => {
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
  let model!: ReachModel;
  show(
    'Drawing the samples with people and regions, once per area',
    milliseconds(() => (model = new ReachModel(scenario, area).setSites(grid)).reach(), 1),
    'ms',
  );

  let shares!: number[];
  const treeMs = milliseconds(() => (shares = sharesByKdTree(model)), 1);
  // As after a change of budget in the app: every site is counted anew.
  const ownMs = milliseconds(
    () => (model = new ReachModel(scenario, area, model)).setSites(grid).reach(),
    9,
  );
  const disagreement = Math.max(
    ...model.reach().classes.map(({ areaShare }, index) => Math.abs(areaShare! - shares[index]!)),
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
      return coverageFrom(network, model.setSites(network).reach());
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
