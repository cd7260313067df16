import { readFragment } from '../../text/link.ts';

/** A browser does not scroll to "#id?fields" by itself. */
function reveal(): void {
  if (!location.hash.includes('?')) return;
  const target = document.getElementById(readFragment(location.hash).id);
  target?.scrollIntoView();
  target?.focus({ preventScroll: true });
}

export function revealLinkedCalculators(): void {
  reveal();
  addEventListener('hashchange', reveal);
  // Following a link to the address already showing fires no event.
  addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('a')?.href === location.href) reveal();
  });
}
