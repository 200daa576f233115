import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../src/app/state/link.ts';
import { DEFAULT_VIEW } from '../../src/app/state/view.ts';
import { sectionIds, STEPS } from '../../src/app/steps/steps.ts';
import { preset } from '../../src/index.ts';

test.each([
  ['', { tab: 'plan', overlay: null }],
  ['camera=10,50,7', { tab: 'plan', camera: [10, 50, 7] }],
  ['level=district&region=09162', { tab: 'regions', level: 'district', region: '09162' }],
  ['overlay=h3', { tab: 'regions', overlay: 'h3' }],
  ['tab=regions', { tab: 'regions' }],
  ['tab=budget&analysis=cost', { tab: 'budget' }],
  ['tab=analysis', { tab: 'margins' }],
  ...['sensitivity', 'compare', 'capacity', 'cost', 'check'].map((page) => [
    `tab=analysis&analysis=${page}`,
    { tab: page },
  ]),
  ...['density', 'margin', 'server', 'rate', 'count', 'classes'].map((overlay) => [
    `tab=sites&overlay=${overlay}`,
    { tab: 'network', overlay },
  ]),
  ['tab=optimise&hidden=borders', { tab: 'optimise', hidden: ['borders'] }],
  ['tab=area', { tab: 'land' }],
  ['tab=export', { tab: 'share' }],
])('the first release’s link "%s" opens on the matching view', (part, view) => {
  expect(readLink(`#s=german&${part}`).view).toMatchObject(view);
});

test('every step and section comes back from its link', () => {
  const tabs = [...Object.keys(STEPS), ...sectionIds()];
  expect(new Set(tabs).size).toBe(tabs.length);
  for (const tab of tabs) {
    const view = { ...DEFAULT_VIEW, tab, level: 'district' };
    expect(
      readLink(writeLink({ scenario: preset('german'), areaId: 'germany', view })).view,
    ).toEqual(view);
  }
});

test('an unknown tab is refused', () => {
  expect(() => readLink('#tab=constructor')).toThrow('tab=constructor is not understood');
});

test('the 3GPP antenna travels in a link, and pattern files do not', () => {
  const through = (antennas) =>
    readLink(
      writeLink({ scenario: preset('german'), areaId: 'germany', view: DEFAULT_VIEW, antennas }),
    ).antennas;
  expect(through({ all: '3gpp' })).toEqual({ all: '3gpp' });
  expect(through({ all: '3gpp', named: [{ name: 'Panel' }] })).toBeUndefined();
  expect(through({ all: { name: 'Panel' } })).toBeUndefined();
  expect(() => readLink('#antenna=panel')).toThrow('antenna=panel is not understood');
});
