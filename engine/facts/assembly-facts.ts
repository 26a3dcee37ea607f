import type { Fact } from './fact';

export const ASSEMBLY_FACTS = {} satisfies Record<string, Fact>;
