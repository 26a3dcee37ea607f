import type { Fact } from './fact';

export const PRICE_FACTS = {} satisfies Record<string, Fact>;
