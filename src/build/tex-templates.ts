import type { Plugin } from 'vite';
import { renderTex } from './render-tex.ts';

/** Replaces each tex`…` in the source with its rendered HTML, so that KaTeX never reaches the browser. */
export function texTemplates(): Plugin {
  return {
    name: 'tex-templates',
    enforce: 'pre',
    transform(code, id) {
      if (!/\/src\/formulas\/[\w-]+\.ts$/.test(id)) return undefined;
      return {
        code: code.replace(/\btex`([^`]*)`/g, (_, source: string) => JSON.stringify(renderTex(source))),
        map: null,
      };
    },
  };
}
