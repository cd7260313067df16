import { defineConfig } from 'vitest/config';
import { texTemplates } from './src/build/tex-templates.ts';

export default defineConfig({
  plugins: [texTemplates()],
  test: { include: ['src/**/*.test.js'], setupFiles: ['src/testing/seed.js'], testTimeout: 120_000 },
});
