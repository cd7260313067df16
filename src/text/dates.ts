import { dayOf, daysInMonth, partsOf, type Day } from '../interest/calendar.ts';
import { MAX_VALUE_LENGTH, tidy } from './read-number.ts';

export type DateReading =
  { day: Day } | { fault: 'empty' | 'junk' | 'impossible' } | { fault: 'ambiguous'; dayFirst: Day; monthFirst: Day };

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

const twoDigits = (value: number) => String(value).padStart(2, '0');

export function writeIsoDate(day: Day): string {
  const { year, month, date } = partsOf(day);
  return `${year}-${twoDigits(month)}-${twoDigits(date)}`;
}

export function writeDate(day: Day): string {
  const { year, month, date } = partsOf(day);
  return `${date} ${MONTHS[month - 1]?.slice(0, 3)} ${year}`;
}

/** "4 to 12 Mar 2025": what the two dates share is said once. */
export function writeDates(from: Day, to: Day): string {
  const [first, last] = [partsOf(from), partsOf(to)];
  const words = first.year !== last.year ? 3 : first.month !== last.month ? 2 : 1;
  return from === to ? writeDate(to) : `${writeDate(from).split(' ', words).join(' ')} to ${writeDate(to)}`;
}

/** The day, if the calendar has it between 1900 and 2199. Two-digit years run from 1970 to 2069. */
export function realDay(yearDigits: string, month: number, date: number): Day | undefined {
  let year = Number(yearDigits);
  if (yearDigits.length === 2) year += year < 70 ? 2000 : 1900;
  const exists = month >= 1 && month <= 12 && date >= 1 && (date <= 28 || date <= daysInMonth(year, month));
  return exists && year >= 1900 && year <= 2199 ? dayOf(year, month, date) : undefined;
}

const found = (day: Day | undefined): DateReading => (day === undefined ? { fault: 'impossible' } : { day });

function readNamedMonth(text: string): DateReading {
  const [, dateBefore, name = '', dateAfter, year] =
    /^(?:(\d\d?)[ ./-]*)?([a-z]{3,})[ .,/-]*(?:(\d\d?)[ .,/-]+)?(\d{4}|\d\d)$/.exec(text) ?? [];
  const month = MONTHS.findIndex((full) => full.toLowerCase().startsWith(name)) + 1;
  if (!year || !month || !dateBefore === !dateAfter) return { fault: 'junk' };
  return found(realDay(year, month, Number(dateBefore ?? dateAfter)));
}

/** Reads a date as people type it. Dotted dates are day first, as they are wherever dots are used. */
export function readDate(typed: string): DateReading {
  const iso = /^(\d{4})-?(\d\d)-?(\d\d)$/.exec(typed);
  if (iso?.[1]) return found(realDay(iso[1], Number(iso[2]), Number(iso[3])));
  if (typed.length > MAX_VALUE_LENGTH) return { fault: 'junk' };
  const text = tidy(typed)
    .toLowerCase()
    .replace(/(\d)(st|nd|rd|th)\b( of)?/, '$1');
  if (!text) return { fault: 'empty' };
  if (/^\d{8}$/.test(text)) return readDate(text);

  const [, first = '', separator, second, third] = /^(\d{4}|\d\d?) ?([ ./-]) ?(\d\d?) ?\2 ?(\d+)\.?$/.exec(text) ?? [];
  if (!third) return readNamedMonth(text);
  const yearFirst = first.length === 4;
  if (!(yearFirst ? /^..?$/ : /^(..){1,2}$/).test(third)) return { fault: 'junk' };
  if (yearFirst) return found(realDay(first, Number(second), Number(third)));
  const dayFirst = realDay(third, Number(second), Number(first));
  const monthFirst = separator === '.' ? undefined : realDay(third, Number(first), Number(second));
  if (dayFirst === undefined || monthFirst === undefined || dayFirst === monthFirst)
    return found(dayFirst ?? monthFirst);
  return { fault: 'ambiguous', dayFirst, monthFirst };
}
