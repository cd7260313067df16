export const CURRENCIES = {
  USD: { sign: '$', places: 2, numbers: 'point' },
  EUR: { sign: '€', places: 2, numbers: 'comma' },
  GBP: { sign: '£', places: 2, numbers: 'point' },
  CAD: { sign: 'CA$', places: 2, numbers: 'point' },
  AUD: { sign: 'A$', places: 2, numbers: 'point' },
  CHF: { sign: 'CHF\u00a0', places: 2, numbers: 'swiss' },
  INR: { sign: '₹', places: 2, numbers: 'lakh' },
  JPY: { sign: '¥', places: 0, numbers: 'point' },
} as const;

export const NUMBER_STYLES = {
  point: { mark: '.', group: ',' },
  comma: { mark: ',', group: '.' },
  space: { mark: ',', group: '\u00a0' },
  swiss: { mark: '.', group: '’' },
  lakh: { mark: '.', group: ',' },
} as const;

export type Currency = keyof typeof CURRENCIES;
export type NumberStyle = keyof typeof NUMBER_STYLES;
export type DecimalMark = '.' | ',';

/** How the reader wants money and numbers written. */
export interface Format {
  currency: Currency;
  numbers: NumberStyle;
  sign: string;
  places: number;
  mark: DecimalMark;
  group: string;
}

const isKeyOf = <Table extends object>(table: Table, key: unknown): key is keyof Table =>
  typeof key === 'string' && Object.hasOwn(table, key);

/** Takes whatever a link or storage holds: an unknown currency is US dollars, an unknown style the currency's own. */
export function formatOf(currencyName?: unknown, styleName?: unknown): Format {
  const currency = isKeyOf(CURRENCIES, currencyName) ? currencyName : 'USD';
  const numbers = isKeyOf(NUMBER_STYLES, styleName) ? styleName : CURRENCIES[currency].numbers;
  return { ...CURRENCIES[currency], ...NUMBER_STYLES[numbers], currency, numbers };
}

export const DEFAULT_FORMAT = formatOf();

export const sameFormat = (a: Format, b: Format) => a.currency === b.currency && a.numbers === b.numbers;

export type FigureKind = 'money' | 'percent' | 'number';

/** Writes a plain numeral, such as "-1234.50", in the reader's format. It neither rounds nor pads. */
export function writeNumeral(numeral: string, kind: FigureKind, format: Format): string {
  const [whole = '', fraction] = numeral.replace('-', '').split('.');
  const groups = format.numbers === 'lakh' ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g;
  let text = whole.replace(groups, format.group) + (fraction ? format.mark + fraction : '');
  if (kind === 'percent') text += '%';
  if (kind === 'money') text = format.mark === ',' ? `${text}\u00a0${format.sign.trim()}` : format.sign + text;
  return numeral.startsWith('-') ? `−${text}` : text;
}
