import { CHECKS } from '../check/check-table';
import { CHECKLIST } from '../check/checklist';
import { DEFAULTS } from '../check/defaults-table';
import { FEATURES_OFFERED } from '../check/features';
import { ARRAY_TABLES } from '../layout/array-tables';
import { CUTTING_TABLES } from '../layout/cutting-tables';
import { COPPER_TABLES } from '../mi/copper-tables';
import { DRILL_TABLES } from '../mi/drill-tables';
import { INSTRUCTIONS } from '../mi/instructions';
import { ROUTE_TABLES } from '../mi/route-tables';
import { PRICE_TABLES } from '../quote/price-tables';
import { REFERENCE_TABLES } from '../design/reference-tables';
import type { ProfileKind } from './profile-data';
import { SETTINGS } from './settings';
import type { TableDefinition } from './table';

interface KnownTables {
  readonly required: readonly TableDefinition[];
  readonly optional: readonly TableDefinition[];
}

const RULE_TABLES = [SETTINGS, DEFAULTS, INSTRUCTIONS, CHECKLIST, ...ARRAY_TABLES];

/** The tables that the engine reads by name. A profile may add tables of its own for its checks to refer to. */
export const KNOWN_TABLES: Record<ProfileKind, KnownTables> = {
  factory: {
    required: [CHECKS],
    optional: [...RULE_TABLES, FEATURES_OFFERED, ...CUTTING_TABLES, ...DRILL_TABLES, ...COPPER_TABLES, ...ROUTE_TABLES],
  },
  specification: { required: [CHECKS], optional: RULE_TABLES },
  prices: { required: PRICE_TABLES, optional: [] },
  reference: { required: [], optional: [CHECKS, ...REFERENCE_TABLES] },
};
