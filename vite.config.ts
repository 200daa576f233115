import { cpSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const NEED_A_BUILD = ['test/{browser,cli,package}/**/*.test.ts'];

export default defineConfig({
  // Relative addresses let the built site work under any sub-path.
  base: './',
  plugins: [
    react(),
    { name: 'copy-data', writeBundle: () => cpSync('data', 'dist/app/data', { recursive: true }) },
  ],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1300 },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: NEED_A_BUILD },
      },
      { extends: true, test: { name: 'built', include: NEED_A_BUILD } },
    ],
    testTimeout: 240_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
