import { expect, test } from 'vitest';
import { onGround, report } from '../../../src/index.ts';
import { mapGapsWork } from '../../../src/formats/report/map-gaps.ts';
import { signedArea } from '../../../src/geo/ring.ts';
import { layGrid } from '../../../src/network/grid/grid.ts';
import { coverage } from '../../../src/network/reach/coverage.ts';
import { fieldWork, frameOver, reachField } from '../../../src/network/reach/field.ts';
import { pickSites } from '../../../src/network/sites.ts';
import { finish } from '../../../src/network/work/work.ts';
import { district, districtNetwork } from '../../support/ground.ts';

const { area, sites, ground } = district;
const frame = frameOver(area.boundsKm, 8000);
const moved = { ...sites, lon: sites.lon.with(2, sites.lon[2] + 0.03) };
const EDITS = [sites, moved, pickSites(moved, [0, 2, 3, 4, 5, 6]), moved, pickSites(sites, [6])];
const copyOfGround = () => ({ ...ground });

test.each([
  [{ beyondReach: true }, ['sitesInReach', 'server', 'marginDb']],
  [{ beyondReach: false }, ['sitesInReach', 'server', 'marginDb']],
  [{ beyondReach: false, enough: 1 }, ['sitesInReach']],
  [{ beyondReach: false, enough: 2 }, ['sitesInReach']],
])('a picture after each edit is the one painted afresh: %o', (question, parts) => {
  const kept = copyOfGround();
  for (const edited of EDITS) {
    const [again, afresh] = [kept, copyOfGround()].map((own) =>
      reachField(districtNetwork({ sites: edited, ground: own }), frame, question),
    );
    for (const part of parts) expect(again[part].join(), part).toBe(afresh[part].join());
  }
});

test('a picture after a move traces a fraction of the paths', () => {
  const kept = copyOfGround();
  function pairsFor(own) {
    const work = fieldWork(districtNetwork({ sites: own, ground: kept }), frame, {
      beyondReach: false,
    });
    let pairs = 0;
    function* counted() {
      for (const batch of work) {
        for (let index = 0; index < batch.count; index++) {
          const { masts, points } = batch.inputOf(index);
          pairs += masts.length * points.xKm.length;
        }
        yield batch;
      }
    }
    finish(counted());
    return pairs;
  }
  const first = pairsFor(sites);
  expect(pairsFor(moved)).toBeLessThan(0.7 * first);
});

test('a report’s map shows as much land out of reach as its table counts', async () => {
  const network = districtNetwork();
  const { outOfReach, withoutGround } = finish(mapGapsWork(network));
  const darkKm2 = Math.abs(outOfReach.reduce((total, ring) => total + signedArea(ring), 0));
  const landKm2 = area.classIds.reduce((total, id) => total + area.areaKm2(id), 0);
  expect(Math.abs(1 - darkKm2 / landKm2 - coverage(network).areaShare)).toBeLessThan(0.01);
  expect(withoutGround).toEqual([]);

  const grid = layGrid(network.scenario, area);
  const html = async (own) => new TextDecoder().decode(await report(own, 'html'));
  expect(await html(onGround(grid, ground))).toMatch(/class="gaps" d="M\d/);
  expect(await html(grid)).not.toContain('class="gaps"');
});
