// German, by the English text. Each part is in alphabetical order, and a test keeps them complete.
import app from './de/app.ts';
import ground from './de/ground.ts';
import land from './de/land.ts';
import network from './de/network.ts';
import output from './de/output.ts';
import plan from './de/plan.ts';
import propagation from './de/propagation.ts';
import read from './de/read.ts';

export const germanParts: Record<string, string>[] = [
  app,
  ground,
  land,
  network,
  output,
  plan,
  propagation,
  read,
];

export const german: Record<string, string> = Object.assign({}, ...germanParts);
