import type { TableDefinition } from '../profile/table';

export const ROUTE_TABLES: readonly TableDefinition[] = [];
