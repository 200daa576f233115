import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromSteps, hasSteps, toSteps } from '../../src/app/engine/outline-steps.ts';

test.each(readdirSync('data', { recursive: true }).filter(hasSteps))(
  '%s comes back from its steps to the byte',
  (path) => {
    const text = readFileSync(`data/${path}`, 'utf8');
    const steps = toSteps(text);
    expect(steps.length).toBeLessThan(0.7 * text.length);
    expect(fromSteps(steps) === text).toBe(true);
  },
);
