// Draws the progress line. See progress.ts.
import { parentPort, workerData } from 'node:worker_threads';
import type { Step } from './progress.ts';
import { StatusLine } from './status-line.ts';

// A command that is done by then shows nothing.
const QUIET_MS = 700;
const FRAME_MS = 120;
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const BAR_WIDTH = 20;

const setup = workerData as { state: Int32Array; step: Step; columns: number };
const line = new StatusLine(setup.state);
const startMs = performance.now();
let { step } = setup;

function bar(share: number): string {
  const done = Math.min(1, Math.max(0, share));
  const filled = '█'.repeat(Math.round(done * BAR_WIDTH));
  return `${filled.padEnd(BAR_WIDTH, '░')} ${Math.floor(100 * done)} %`;
}

parentPort!.on('message', (next: Step) => (step = next));
setInterval(() => {
  const elapsedMs = performance.now() - startMs;
  if (elapsedMs < QUIET_MS) return;
  const spinner = SPINNER[Math.floor(elapsedMs / FRAME_MS) % SPINNER.length];
  const share = step.share === undefined ? '' : `  ${bar(step.share)}`;
  const figures = `${share}  ${Math.floor(elapsedMs / 1000)} s`;
  // A line that wraps could not be erased.
  const room = Math.max(0, setup.columns - figures.length - 3);
  line.draw(`${spinner} ${step.label.slice(0, room)}${figures}`.slice(0, setup.columns - 1));
}, FRAME_MS);
