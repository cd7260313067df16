export type Slots = Record<string, string>;

/** Marks TeX for the build to typeset. In this folder, each use is replaced by its HTML before the code runs. */
export function tex([source]: TemplateStringsArray): string {
  throw new Error(`Not typeset, so it must move to src/formulas/: ${source}`);
}

/** Writes figures into a formula's slots. `attributes` may give a slot more to carry. */
export function fillSlots(html: string, slots: Slots, attributes?: (name: string) => string): string {
  return html.replace(/data-slot="(\w+)">/g, (_, name: string) => {
    const text = slots[name];
    if (text === undefined || /[<&]/.test(text)) throw new Error(`No figure for the slot "${name}"`);
    return `data-slot="${name}"${attributes?.(name) ?? ''}>${text}`;
  });
}
