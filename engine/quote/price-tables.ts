import type { TableDefinition } from '../profile/table';

export const PRICE_TABLES: readonly TableDefinition[] = [];
