import { spawnSync } from 'node:child_process';

/**
 * Runs a command under one line of its own, and shows its output only if it fails.
 * Standard output stays clean for `npm pack --json`.
 */
export function step(label, command) {
  console.error(`${label} …`);
  const { status, stdout, stderr, error } = spawnSync(command, {
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  console.error(`${stdout ?? ''}${stderr ?? ''}\n"${command}" failed. ${error?.message ?? ''}`);
  process.exit(status ?? 1);
}
