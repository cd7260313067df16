import type { Day } from '../interest/calendar.ts';
import { readDate, writeDate, writeIsoDate } from './dates.ts';
import type { Field } from './field.ts';

const ERRORS = {
  empty: 'Enter a date, such as 2025-03-31 or 31 Mar 2025.',
  junk: 'That isn’t a date. Type it as 2025-03-31 or 31 Mar 2025.',
  impossible: 'There is no such date between 1900 and 2199. Check the day, month and year.',
};

export const dateField = (label: string): Field<Day> => ({
  label,
  fallback: '',
  control: 'text',
  quantity: 'term',
  placeholder: 'YYYY-MM-DD',
  toLink(text) {
    const reading = readDate(text);
    return 'day' in reading ? writeIsoDate(reading.day) : text;
  },
  read(text) {
    const reading = readDate(text);
    if ('day' in reading) return { value: reading.day };
    if (reading.fault !== 'ambiguous') return { error: ERRORS[reading.fault] };
    const offer = (day: Day) => `${writeIsoDate(day)} for ${writeDate(day)}`;
    return { error: `That can be read two ways. Type ${offer(reading.dayFirst)}, or ${offer(reading.monthFirst)}.` };
  },
});
