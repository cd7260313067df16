import Papa from 'papaparse';
import { readAmountCell } from './amount-cell.ts';
import { readDateCell } from './date-cell.ts';

/** One line of the file, or several when a quoted cell holds line breaks. */
export interface FileRecord {
  line: number;
  text: string;
  cells: string[];
  /** It has a date and an amount, or is too long to tell. */
  isRowLike: boolean;
}

export interface Dialect {
  delimiter: string;
  quoteChar: string;
}

const LONGEST_LINE = 20_000;
const MOST_LINES_IN_A_CELL = 40;

const looksLikeRow = (cells: string[]) =>
  cells.some(readDateCell) && cells.some((cell) => readAmountCell(cell) && !readDateCell(cell));

/** Drops padding, and the ="…" or apostrophe that keeps a spreadsheet from changing a cell. */
function clean(cell: string): string {
  const text = cell.trim();
  if (text[0] !== '=' && text[0] !== "'") return text;
  return text.replace(/^="([^]*)"$|^'([^]*)'$|^'(?=[-+\d])/, '$1$2').trim();
}

/** Splits a line whose quotes do not pair up. A quote then guards delimiters only if it is plainly closed. */
function splitLeniently(text: string, { delimiter, quoteChar }: Dialect): string[] {
  const cells: string[] = [];
  let opened = -1;
  for (const piece of text.split(delimiter)) {
    const opens = piece.startsWith(quoteChar);
    const closes = piece.trimEnd().endsWith(quoteChar);
    if (opens) opened = cells.length;
    cells.push(piece);
    if (closes && opened >= 0) cells.push(cells.splice(opened).join(delimiter));
    if (closes) opened = -1;
  }
  const outerQuotes = new RegExp(`^${quoteChar}|${quoteChar}$`, 'g');
  return cells.map((cell) => clean(cell.trim().replace(outerQuotes, '')));
}

/** Parses a line at a time, so that a stray quote can spoil one row but never swallow those after it. */
export function readRecords(lines: string[], dialect: Dialect): FileRecord[] {
  const { delimiter, quoteChar } = dialect;
  const parser = new Papa.Parser({ ...dialect, newline: '\n' });
  const paddedQuote = new RegExp(`(^|[${delimiter}])(?: {1,80}=?|=)(?=${quoteChar})`, 'g');

  function parse(text: string) {
    const unpadded = text.includes(quoteChar) ? text.replace(paddedQuote, '$1') : text;
    const { data, errors }: Papa.ParseResult<string[]> = parser.parse(unpadded, 0, false);
    const isOpen = errors.length === 1 && errors[0]?.code === 'MissingQuotes';
    const cells = errors.length ? splitLeniently(unpadded, dialect) : (data[0] ?? []).map(clean);
    return { cells, isOpen, isSound: !errors.length && data.length <= 1 };
  }

  function closeQuote(start: number, startsLikeRow: boolean) {
    let text = lines[start] ?? '';
    for (const [offset, next] of lines.slice(start + 1, start + MOST_LINES_IN_A_CELL).entries()) {
      text += `\n${next}`;
      if (text.length > LONGEST_LINE) return undefined;
      const isRow = looksLikeRow(splitLeniently(next, dialect));
      const joined = next.includes(quoteChar) ? parse(text) : undefined;
      if (isRow && (startsLikeRow || !joined?.isSound)) return undefined;
      if (joined?.isSound) return { text, cells: joined.cells, extraLines: offset + 1 };
      if (joined && !joined.isOpen) return undefined;
    }
    return undefined;
  }

  const records: FileRecord[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let text = lines[index] ?? '';
    if (!text.trim()) continue;
    if (text.length > LONGEST_LINE) {
      records.push({ line, text, cells: [], isRowLike: true });
      continue;
    }
    const parsed = parse(text);
    let { cells } = parsed;
    const closed = parsed.isOpen && closeQuote(index, looksLikeRow(cells));
    if (closed) {
      ({ text, cells } = closed);
      index += closed.extraLines;
    }
    // A spreadsheet that expected another delimiter saves each whole row as its first cell.
    if (cells[0]?.includes(delimiter) && !cells.some((cell, column) => column && cell)) cells = parse(cells[0]).cells;
    if (cells.some(Boolean)) records.push({ line, text, cells, isRowLike: looksLikeRow(cells) });
  }
  return records;
}
