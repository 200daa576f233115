import axe from 'axe-core';
import { expect, test } from 'vitest';
import { preset } from '../../src/index.ts';
import { inBrowser } from '../support/browser.ts';

inBrowser('the tutorial', (open) => {
  test('German, 23 dBm, solve, ledger, link, report', async () => {
    const user = await open();
    await user.radio('German').click();
    await user.tab('Budget');
    await user.field('Device EIRP, Urban').fill('23');
    await expect.poll(user.total).toBe('13,444');
    await expect.poll(() => user.drawn('sites')).toBeGreaterThan(13_400);

    await user.field('Solve for a site budget').fill('4,700');
    await user.page.getByText('suffice with 7.989 dB less margin').waitFor();
    await user.button('Apply').click();
    await expect.poll(user.total).toBe('4,700');

    await user.tab('Analysis');
    const ledger = await user.table('Margin ledger');
    expect(ledger).toContain('leaves 9.65 7.65 5.65');
    expect(await user.page.locator('.chart svg rect').count()).toBeGreaterThan(9);

    await user.button('Save and share').click();
    const colleague = await open(await user.field('Link').inputValue());
    expect([await colleague.total(), await colleague.table('Margin ledger')]).toEqual([
      '4,700',
      ledger,
    ]);
    await colleague.tab('Export');
    expect(String(await colleague.download('HTML report'))).toMatch(
      /Germany: 4,700 sites[^]*9\.65/,
    );
  });
});

// These need no map, and run much faster without software rendering.
inBrowser(
  'the workbench',
  (open) => {
    test('explains a bad value at its field, and keeps the last good plan', async () => {
      const user = await open('#s=german&tab=budget');
      const loss = user.field('Cable loss, Urban');
      for (const [typed, explanation] of [
        ['7,', 'not a complete number'],
        ['700', 'from 0 to 100 dB'],
      ]) {
        await loss.fill(typed);
        await expect
          .poll(() => user.page.locator('.field-error').textContent())
          .toContain(explanation);
        expect(await user.total()).toBe('4,695');
      }
      await loss.fill('9,0');
      await expect.poll(user.total).toBe('13,444');
      expect(await user.field('Cable loss, Open').getAttribute('class')).toBe('changed');
      await user.field('Resource blocks, Urban').fill('26');
      await expect
        .poll(() => user.page.locator('.field-error').textContent())
        .toContain('carrier of 25 blocks');
    });

    test('resets, undoes, goes back and forward, and survives a reload', async () => {
      const user = await open('#s=german&tab=budget');
      await user.page.getByRole('slider').fill('23');
      await expect.poll(user.total).toBe('13,444');
      for (const [action, total] of [
        [() => user.button('Reset Device EIRP').click(), '4,695'],
        [() => user.button('Undo').click(), '13,444'],
        [() => user.button('Redo').click(), '4,695'],
        [() => user.page.goBack(), '13,444'],
        [() => user.page.goForward(), '4,695'],
        [() => user.page.keyboard.press('Control+z'), '13,444'],
        [() => user.page.reload(), '13,444'],
        [() => user.page.goto(user.page.url().split('#')[0]), '13,444'],
      ]) {
        await action();
        await expect.poll(user.total).toBe(total);
      }
    });

    test('plans both links, a new class, capacity and cost', async () => {
      const user = await open('#s=german&tab=budget');
      await user.select('Links planned').selectOption('both');
      expect(await user.table('Sites by class')).toContain('Downlink');
      await user.field('Name of a new class').fill('Forest');
      await user.button('Add class').click();
      await user.field('Class area, Forest').fill('1,000');
      await user.page.getByText('no land of the class "forest"').waitFor();

      await user.tab('Analysis');
      await user.tab('Capacity');
      await user.field('Demand per inhabitant, Urban').fill('1');
      await expect.poll(() => user.table('Sites by class')).toMatch(/Urban .* Capacity/);
      await user.tab('Cost');
      await user.button('Fill in made-up prices').click();
      expect(await user.table('Cost')).toContain('Reused sites 4,700');
      expect(await user.table('Cost by State')).toMatch(/Bayern [\d,]+ [\d,]{11,}/);
    });

    test('keeps named scenarios, and saves and opens them as files', async () => {
      const user = await open('#s=german-99');
      await user.button('Save and share').click();
      await user.field('Scenario name').fill('<b>Mine</b>');
      await user.button('Save').click();
      const file = String(await user.download('Save scenario'));
      await user.page.goto(`${user.page.url().split('#')[0]}?again#s=spanish`);
      await user.button('Save and share').click();
      await user.button('<b>Mine</b>').click();
      expect(await user.total()).toBe('4,690');

      const other = await open();
      await other.drop('mine.json', file);
      await expect.poll(other.total).toBe('4,690');
    });

    test('a damaged link, a newer file or an unknown key overwrites nothing', async () => {
      const user = await open('#s=german&tab=budget');
      await user.tab('Regions');
      await user.page.goto(`${user.page.url().split('#')[0]}?again#s=${'A'.repeat(40)}.1`);
      await user.page.getByText('The link is damaged').waitFor();
      await user.drop('new.json', { ...preset('spanish'), version: 2 });
      await user.page.getByText('Update Hexplan').waitFor();
      await user.drop('odd.json', { ...preset('spanish'), colour: 'red' });
      await user.page.getByText('unknown key: colour').waitFor();
      expect(await user.total()).toBe('4,695');
    });

    test('says so when storage is blocked, and goes on working', async () => {
      const user = await open('', {
        before: () =>
          Object.defineProperty(window, 'localStorage', {
            get: () => {
              throw new DOMException('Denied', 'SecurityError');
            },
          }),
      });
      await user.radio('German').click();
      await user.page.getByText('storage is full or blocked').waitFor();
      expect(await user.total()).toBe('4,695');
    });

    test('speaks German, numbers included', async () => {
      const user = await open('#s=german&tab=budget', { locale: 'de' });
      expect([await user.total(), await user.field('Handover-Gewinn, Stadt').inputValue()]).toEqual(
        ['4.695', '2,5'],
      );
      await user.button('English').click();
      await expect.poll(user.total).toBe('4,695');
    });
  },
  '--disable-3d-apis',
);

inBrowser('accessibility', (open) => {
  test.each([
    ['light', 1200],
    ['dark', 390],
  ])('no serious violation on any tab, %s and %d px wide', async (colorScheme, width) => {
    const user = await open('#s=german', { colorScheme, viewport: { width, height: 800 } });
    await user.page.locator('.legend').waitFor();
    await user.page.evaluate(axe.source);
    async function expectClean(place) {
      await user.page.waitForFunction(
        () =>
          !document.querySelector('.activity, [aria-busy=true]') &&
          !document.body.textContent.includes('Loading…'),
      );
      const { violations } = await user.page.evaluate(() =>
        window.axe.run({ resultTypes: ['violations'] }),
      );
      expect(
        violations
          .filter(({ impact }) => ['serious', 'critical'].includes(impact))
          .map(({ id, nodes }) => `${place}: ${id} ${nodes[0].html}`),
      ).toEqual([]);
      const overflow = await user.page
        .locator('.panel')
        .evaluate((panel) => panel.scrollWidth - panel.clientWidth);
      const tableless = await user.page.locator('.figure:not(:has(table))').count();
      expect({ place, overflow, tableless }).toEqual({ place, overflow: 0, tableless: 0 });
    }
    for (const tab of [
      'Regions',
      'Budget',
      'Sites',
      'Optimise',
      'Land',
      'Export',
      'Analysis',
      'What if',
      'Compare',
      'Capacity',
      'Cost',
      'Report check',
    ]) {
      await user.tab(tab);
      await expectClean(tab);
    }
    await user.button('Save and share').click();
    await user.field('Link').waitFor();
    await expectClean('dialog');
  });
});
