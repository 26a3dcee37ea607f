import type { CellWrite } from '../grid';
import { fileError } from './file-error';
import { MAX_COLUMNS, MAX_ROWS } from './limits';

export interface RowWrites {
  readonly row: number;
  /** From left to right, one for each cell. */
  readonly writes: readonly CellWrite[];
}

/** Sorts writes as a file stores cells. Two writes to one cell act as if made one after the other. */
export function writesByRow(writes: readonly CellWrite[]): RowWrites[] {
  const rows = new Map<number, CellWrite[]>();
  for (const write of writes) {
    if (write.row >= MAX_ROWS || write.column >= MAX_COLUMNS) throw fileError('no-room');
    if (!isIndex(write.row) || !isIndex(write.column)) throw new RangeError(`No cell ${write.row}, ${write.column}`);
    const row = rows.get(write.row);
    if (row) row.push(write);
    else rows.set(write.row, [write]);
  }
  return [...rows].map(([row, cells]) => ({ row, writes: oneForEachCell(cells) })).sort((a, b) => a.row - b.row);
}

function isIndex(index: number): boolean {
  return Number.isInteger(index) && index >= 0;
}

function oneForEachCell(writes: CellWrite[]): CellWrite[] {
  const kept: CellWrite[] = [];
  for (const write of writes.sort((a, b) => a.column - b.column)) {
    const earlier = kept.at(-1);
    if (earlier?.column === write.column) kept[kept.length - 1] = { ...write, style: write.style ?? earlier.style };
    else kept.push(write);
  }
  return kept;
}
