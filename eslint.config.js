import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const layers = ['interest', 'text', 'ui', 'calculators', 'components', 'pages'];

/** Imports run one way: no layer reaches into one above it. */
const layering = layers.slice(0, -1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': ['error', { patterns: layers.slice(index + 1).map((above) => `**/${above}/*`) }],
  },
}));

export default defineConfig(
  globalIgnores(['dist', '.astro', '.cache']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  layering,
);
