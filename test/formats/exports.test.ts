import { strFromU8, unzipSync } from 'fflate';
import { parseHTML } from 'linkedom';
import readWorkbook from 'read-excel-file/universal';
import { describe, expect, test } from 'vitest';
import {
  Area,
  layGrid,
  networkOf,
  preset,
  readSites,
  renameClass,
  report,
  withValues,
  writeSites,
} from '../../src/index.ts';
import { bytes, sitesAt, text, townData } from '../support/areas.ts';

const NAME = '=SUM(1;2) <img src=x> & "Größe"';
const data = townData();
data.regions.state.features[0].properties.name = NAME;
const area = new Area(data);
const scenario = {
  ...renameClass(
    withValues(preset('german'), { newSiteCapital: 5, links: 'both', demandKbpsPerKm2: 1 }),
    'urban',
    NAME,
  ),
  name: NAME,
};
const sites = { ...sitesAt([9.9, 50], [10.2, 50.1]), name: [NAME, 'B'], heightM: [42.5, null] };
const own = { name: NAME, network: networkOf(scenario, area, sites) };

test.each(['csv', 'geojson', 'kml'])('sites as %s read back as they were', async (format) => {
  expect((await readSites(bytes(text(writeSites(own.network, format))))).sites).toEqual(sites);
});

test('names stay text in CSV and KML', () => {
  const csv = text(writeSites(own.network, 'csv', { region: 'w' }));
  expect(csv.match(/"'=SUM/g)).toHaveLength(2);
  expect(csv.trim().split('\r\n')).toHaveLength(2);
  expect(text(writeSites(own.network, 'kml'))).not.toContain('<img');
});

describe('the report', () => {
  const grid = layGrid(scenario, area);

  test('as HTML is whole, self-contained, and keeps names as text', async () => {
    const html = strFromU8(await report(grid, 'html', { own }));
    const { document } = parseHTML(html);
    expect(document.querySelector('h1').textContent).toBe(NAME);
    expect(document.querySelectorAll('script, img, link, [src], [href]')).toHaveLength(0);
    expect(document.querySelectorAll('svg')).toHaveLength(4);
    expect([...document.querySelectorAll('h2')].map(({ textContent }) => textContent)).toEqual(
      expect.arrayContaining([
        'Sites',
        'Site counts',
        'Cost',
        'Assumptions',
        'Link budget',
        'Margin ledger',
        'Sites by State',
        'Largest gaps',
        'Limits',
        'Credits',
      ]),
    );
    for (const part of ['Maximum path loss, downlink', 'Cell throughput', '17.64', 'Test data'])
      expect(html).toContain(part);
  });

  test('opens with the user’s own sites, or else with the plan', async () => {
    const opening = async (options) => {
      const unnamed = layGrid({ ...scenario, name: null }, area);
      const { document } = parseHTML(strFromU8(await report(unnamed, 'html', options)));
      return ['h1', '.lead', 'h2'].map((part) => document.querySelector(part).textContent);
    };
    const title = `Radio plan for ${area.data.name}`;
    expect(await opening()).toEqual([title, expect.stringMatching(/^Nominal plan/), 'Sites']);
    expect(await opening({ own })).toEqual([
      title,
      expect.stringMatching(/sites reach/),
      `In reach: ${own.name}`,
    ]);
  });

  test('speaks German, numbers included', async () => {
    expect(strFromU8(await report(grid, 'html', { language: 'de' }))).toMatch(
      /<html lang="de">[^]*Leistungsbilanz[^]*17,64/,
    );
  });

  test('as a workbook has numbers as numbers, and no formula', async () => {
    const file = await report(grid, 'xlsx', { own });
    const [{ data: rows }] = await readWorkbook(file.buffer);
    expect(rows[1].slice(0, 2)).toEqual([
      NAME,
      expect.closeTo(grid.plan.classes[0].maxPathLossDb, 9),
    ]);
    expect(Object.values(unzipSync(file)).some((part) => /<f[ >]/.test(strFromU8(part)))).toBe(
      false,
    );
  });
});
