import type { TableDefinition } from '../profile/table';

export const REFERENCE_TABLES: readonly TableDefinition[] = [];
