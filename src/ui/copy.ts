import { announce } from './announce.ts';

const CONFIRMATION_MS = 2000;

/** Copies text, and says so on the control. Without a clipboard, as over plain HTTP, shows the text to copy by hand. */
export async function copyFrom(control: HTMLElement, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    prompt('Copy this:', text);
    return;
  }
  announce('Copied');
  control.dataset.copied = '';
  setTimeout(() => delete control.dataset.copied, CONFIRMATION_MS);
}
