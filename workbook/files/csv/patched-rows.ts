import type { CellWrite, SheetPatch } from '../../grid';
import { writesByRow } from '../writes-by-row';

/** A copy of the rows with the patches' values in place. */
export function patchedRows<Value>(
  rows: readonly (readonly (Value | undefined)[] | undefined)[],
  patches: readonly SheetPatch[],
  convert: (value: CellWrite['value']) => Value,
): (readonly (Value | undefined)[] | undefined)[] {
  const patched = rows.slice();
  for (const { row, writes } of patches.flatMap((patch) => writesByRow(patch.writes))) {
    const cells = patched[row]?.slice() ?? [];
    for (const { column, value } of writes) cells[column] = convert(value);
    patched[row] = cells;
  }
  return patched;
}
