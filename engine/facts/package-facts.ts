import type { Fact } from './fact';

export const PACKAGE_FACTS = {} satisfies Record<string, Fact>;
