import type { TableSet } from '../profile/table-set';
import type { Assessment } from '../result';
import type { Remedy } from './remedy';

export function findRemedies(result: Assessment, tables: TableSet): Remedy[] {
  void [result, tables];
  return [];
}
