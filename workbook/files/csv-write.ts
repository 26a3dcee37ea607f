import type { Sheet } from '../grid';
import { cellField } from './csv/fields';
import { joinRows, utf8WithMark } from './csv/join-rows';

/** UTF-8 with a byte-order mark, without which Excel assumes the local code page. */
export function writeCsv(rows: Sheet['rows'], separator = ','): Uint8Array {
  const fields = Array.from(rows, (cells = []) => Array.from(cells, (cell) => cellField(cell)));
  return utf8WithMark(joinRows(fields, separator));
}
