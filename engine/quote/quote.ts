import type { Message } from '../message';
import type { Decimal } from '../units/decimal';

export interface Quote {
  readonly currency: string;
  readonly total: Decimal;
  /** For one board. */
  readonly unitPrice: Decimal;
  readonly leadTimeDays?: Decimal;
  /** The order is under review. */
  readonly provisional: boolean;
  /** The price book is the shipped example. */
  readonly example: boolean;
  readonly lines: readonly { readonly name: Message; readonly amount: Decimal }[];
}
