import loadHighs from 'highs';
import { expect } from 'vitest';

const highs = await loadHighs();

/**
 * The fewest masts that reach the target in every class, by HiGHS. `classes` holds, for each class and
 * each of its points, the masts in reach. Points with the same masts are one variable.
 */
export function fewestMasts(classes, target) {
  const rows = classes.flatMap((points, index) => {
    const atoms = new Map();
    for (const inReach of points) {
      const key = inReach
        .toSorted()
        .map((site) => `x${site}`)
        .join(' + ');
      if (key) atoms.set(key, (atoms.get(key) ?? 0) + 1);
    }
    const terms = [...atoms.values()].map((count, atom) => `${count} c${index}_${atom}`);
    return [
      `${terms.join(' + ')} >= ${target * points.length}`,
      ...[...atoms.keys()].flatMap((key, atom) => [
        `${key} - c${index}_${atom} >= 0`,
        `c${index}_${atom} <= 1`,
      ]),
    ];
  });
  const names = [...new Set(classes.flat(2))].map((site) => `x${site}`);
  const solution = highs.solve(
    `Minimize\n${names.join(' + ')}\nSubject To\n${rows.join('\n')}\nBinary\n${names.join(' ')}\nEnd`,
  );
  expect(solution.Status).toBe('Optimal');
  return Math.round(solution.ObjectiveValue);
}
