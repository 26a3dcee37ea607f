import type { TableDefinition } from '../profile/table';

export const ARRAY_TABLES: readonly TableDefinition[] = [];
