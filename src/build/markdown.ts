import type { Root } from 'hast';
import { visit } from 'unist-util-visit';
import { renderTex } from './render-tex.ts';

/** rehype-katex paints bad TeX red and carries on. This fails the build instead, and on a missing glyph too. */
export const remarkCheckTex = () => (tree: Parameters<typeof visit>[0]) =>
  visit(tree, (node) => {
    if (['math', 'inlineMath'].includes(node.type) && 'value' in node) renderTex(String(node.value));
  });

/** A formula wider than the screen scrolls in its own box, which a keyboard must be able to reach. */
export const rehypeScrollingFormulas = () => (tree: Root) =>
  visit(tree, 'element', ({ properties }) => {
    if (String(properties.className) !== 'katex-display') return;
    Object.assign(properties, { className: ['formula'], role: 'group', ariaLabel: 'Formula', tabIndex: 0 });
  });

/** Lets authors write /faq/ whatever path the site is published under. */
export const rehypeBaseLinks = (base: string) => (tree: Root) =>
  visit(tree, 'element', ({ properties }) => {
    if (typeof properties.href === 'string') properties.href = properties.href.replace(/^\/(?!\/)/, base);
  });
