import axe from 'axe-core';
import { expect, test } from 'vitest';
import { sectionIds, STEPS } from '../../src/app/steps/steps.ts';
import { sitesAt, townData } from '../support/areas.ts';
import { inBrowser } from '../support/browser.ts';
import { preset, projectJson } from '../../src/index.ts';

const lists = [{ name: 'Masts', sites: sitesAt([10, 50], [10.2, 50.1]), off: [] }];
const TOWN = projectJson({ scenario: preset('german'), area: townData(), lists, activeList: 0 });

// Every step and section is visited, so a new one is checked without a line here.
inBrowser('accessibility', (open) => {
  test.each([
    ['light', 'en', 1200, undefined],
    ['dark', 'de', 360, TOWN],
  ])(
    'no serious violation anywhere: %s, %s, %d px wide',
    async (colorScheme, locale, width, project) => {
      const link = project ? '#s=german&area=own' : '#s=german';
      const user = await open(link, {
        colorScheme,
        locale,
        project,
        viewport: { width, height: 800 },
      });
      await user.page.evaluate(axe.source);
      const found = [];
      for (const tab of [...Object.keys(STEPS), ...sectionIds()]) {
        await user.page.evaluate((hash) => (location.hash = hash), `${link}&tab=${tab}`);
        await user.idle();
        // A step's own content is checked once, and not again with each of its sections.
        const scope = tab in STEPS ? 'body' : '.section:has(> .stack)';
        const { violations } = await user.page.evaluate(
          (within) => window.axe.run(within, { resultTypes: ['violations'] }),
          scope,
        );
        for (const { id, impact, nodes } of violations)
          if (['serious', 'critical'].includes(impact))
            found.push(`${tab}: ${id} ${nodes[0].html}`);
        if (
          await user.page
            .locator('.panel')
            .evaluate((panel) => panel.scrollWidth > panel.clientWidth)
        )
          found.push(`${tab}: wider than the panel`);
        if (await user.page.locator('.figure:not(:has(table)), .problem').count())
          found.push(`${tab}: a chart without its table, or an error`);
      }
      expect(found).toEqual([]);
    },
  );
});
