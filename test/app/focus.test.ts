import { expect, onTestFinished, test } from 'vitest';
import { focusOnOpened } from '../../src/app/state/focus.ts';
import { useAreaSummary } from '../../src/app/state/plan.ts';
import { getState } from '../../src/app/state/store.ts';

test('of an opened file the map shows the part on the area, or all of it if there is none', () => {
  useAreaSummary.setState({ summary: { boundsDegrees: [8, 49, 10, 52] } });
  onTestFinished(() => useAreaSummary.setState({ summary: undefined }));
  focusOnOpened([6, 50, 15, 55]);
  expect(getState().focus.bounds).toEqual([8, 50, 10, 52]);
  focusOnOpened([-3, 57, -2, 58]);
  expect(getState().focus.bounds).toEqual([-3, 57, -2, 58]);
});
