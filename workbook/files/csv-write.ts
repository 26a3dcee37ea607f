import type { Sheet } from '../grid';

export function writeCsv(rows: Sheet['rows'], separator = ','): Uint8Array {
  throw new Error(`Not built yet: ${rows.length}${separator}`);
}
