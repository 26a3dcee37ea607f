import { columnName } from '../../grid';
import { MAX_COLUMNS, MAX_ROWS } from '../limits';
import { columnIndex } from './address';

/** Text, a quoted sheet name, a table column, or a word that may be a reference or a range. */
const TOKEN = /"[^"]*"|'[^']*'|\[[^[\]]*\]|[\p{L}\p{N}_.$\\]+(?::[\p{L}\p{N}_.$]+)?(?:[(!]|\[[^[\]]*\])?/gu;
const CELL = /^\$?[A-Z]{1,3}\$?\d+$/;
const WHOLE_LINES = /^(\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)$/;

/** The formula as Excel would copy it that many rows down and columns to the right. */
export function shiftFormula(formula: string, rows: number, columns: number): string {
  const shift = (reference: string) =>
    reference.replace(/\$?[A-Z]+|\$?\d+/g, (half) => {
      if (half.startsWith('$')) return half;
      if (/\d/.test(half)) return String(wrap(Number(half) - 1 + rows, MAX_ROWS) + 1);
      return columnName(wrap(columnIndex(half) + columns, MAX_COLUMNS));
    });
  return formula.replace(TOKEN, (token) => {
    if (/["'[!]/.test(token)) return token;
    if (WHOLE_LINES.test(token)) return shift(token);
    return token.replace(/[^:]+/g, (word) => (CELL.test(word) ? shift(word) : word));
  });
}

function wrap(index: number, count: number): number {
  return (index + count) % count;
}
