import type { ComponentChildren } from 'preact';
import { decimal } from '../../../interest/decimal.ts';
import { statementFields } from '../fields.ts';
import type { CheckerState, Imported } from './use-import.ts';

/** A text box grows sluggish past some two thousand lines. */
const LONGEST_EDITED = 40_000;

interface Props {
  of: CheckerState;
  imported: Imported;
  /** The field itself. */
  children: ComponentChildren;
}

const endLine = (text: string) => text.replace(/([^\n])$/, '$1\n');

/** The three ways in: typing, pasting a table, and choosing a file. */
export function Moves({ of: { texts, touched, format, write, set }, imported, children }: Props) {
  const reading = statementFields.moves.read(texts.moves, format);

  function onBeforeInput(event: InputEvent) {
    const { data, target } = event;
    const isTable = data && /[\t\n;]|,.*,/.test(data.trim());
    if (!isTable || !(target instanceof HTMLTextAreaElement) || 'value' in statementFields.moves.read(data, format))
      return;
    event.preventDefault();
    // The opening example's own lines make way.
    const typed = touched.includes('moves') ? target.value : '';
    const [before, after] = [endLine(typed.slice(0, target.selectionStart)), typed.slice(target.selectionEnd)];
    set({ moves: before + endLine(data) + after });
    imported.openPasted(data, [before, after]);
  }
  function onFile({ currentTarget }: { currentTarget: HTMLInputElement }) {
    const [file] = currentTarget.files ?? [];
    // Emptied, so that the same file can be chosen again.
    if (file) imported.openFile(file).then(() => (currentTarget.value = ''));
  }

  return (
    <div class="wide" onBeforeInput={onBeforeInput}>
      {texts.moves.length > LONGEST_EDITED && 'value' in reading ? (
        <p class="actions help">
          {write.number(decimal(reading.value.length))} deposits and withdrawals: too many to edit here.
          <button type="button" class="quiet" onClick={() => set({ moves: '' })}>
            Clear them
          </button>
        </p>
      ) : (
        children
      )}
      <div class="actions screen-only needs-script">
        <label class="plain file">
          Read a statement file
          <input
            type="file"
            name="file"
            class="visually-hidden"
            aria-describedby="statement-file-help"
            onChange={onFile}
          />
        </label>
        <span id="statement-file-help" class="help">
          CSV or text. It never leaves your browser.
        </span>
      </div>
    </div>
  );
}
