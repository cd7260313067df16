import type { Format } from './format.ts';

/** Words, or a plain numeral such as "-1234.50". */
export type CsvCell = string | { numeral: string };

const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet would run text that starts like this as a formula. */
const FORMULA_START = /^[\s\p{Cf}]*[=+\-@＝＋－＠]|^[\t\r\n]/u;

/** Writes what a spreadsheet in the reader's locale expects: where the comma is the decimal mark, semicolons. */
export function writeCsv(rows: CsvCell[][], { mark }: Format): string {
  function writeCell(cell: CsvCell): string {
    if (typeof cell !== 'string') return cell.numeral.replace('.', mark);
    const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(writeCell).join(mark === ',' ? ';' : ',')}\r\n`).join('');
}
