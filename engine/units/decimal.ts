import DecimalBase from 'decimal.js';

/** Our own constructor, so that a host program's decimal.js settings cannot change a result. */
export const Decimal = DecimalBase.clone({ defaults: true, precision: 28, toExpNeg: -20 });
export type Decimal = DecimalBase;

export const ZERO = new Decimal(0);

export function isDecimal(value: unknown): value is Decimal {
  return value instanceof Decimal;
}

/** For JSON and cells: the exact figure, or null where it is unknown. */
export function numberOrNull(value: Decimal | null | undefined): number | null {
  return value ? value.toNumber() : null;
}
