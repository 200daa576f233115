import { cpSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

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
    include: ['test/**/*.test.ts'],
    testTimeout: 240_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
