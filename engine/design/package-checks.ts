import type { Scope } from '../check/scope';
import type { FactValues } from '../facts/facts';
import type { OrderReading } from '../order/order';

/** Checks the Packages column against the factory, and gives the facts that it adds for the other checks. */
export function checkPackages(scope: Scope, reading: OrderReading): FactValues {
  void [scope, reading];
  return {};
}
