/** Speaks through the page's one live region. */
export function announce(text: string): void {
  document.getElementById('announcer')?.replaceChildren(text);
}
