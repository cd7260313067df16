import Light, { type Numeric } from 'decimal.js-light';

const Exact = Light.clone({ precision: 60 });

export type Decimal = Light;

export const decimal = (value: Numeric): Decimal => new Exact(value);

export const isDecimal = (value: unknown): value is Decimal => 'toDecimalPlaces' in Object(value);

export const ZERO = decimal(0);
export const ONE = decimal(1);

export const floor = (value: Decimal) => value.toDecimalPlaces(0, Light.ROUND_FLOOR);
export const roundUp = (value: Decimal, places = 0) => value.toDecimalPlaces(places, Light.ROUND_CEIL);
export const max = (a: Decimal, b: Decimal) => (a.gt(b) ? a : b);

/**
 * Digits past this place are noise from division. $750 at 1% for a month is exactly 750.625 but
 * computes as 750.62499…, so the noise is rounded off before the half cent is judged.
 */
export const SETTLED_PLACES = 30;

export const settle = (value: Decimal) => value.toDecimalPlaces(SETTLED_PLACES);

/** Rounds half away from zero. */
export const round = (value: Decimal, places: number) => settle(value).toDecimalPlaces(places);
