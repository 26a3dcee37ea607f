import { type Area, cellAddress } from '../../grid';
import { damaged } from '../file-error';
import { MAX_COLUMNS, MAX_ROWS } from '../limits';
import type { XmlScanner } from '../xml/scanner';

const BEFORE_A = 64;
const LOWER_CASE_BIT = 32;
const LETTERS = 26;

/** The column of `AB` or `AB12`; -1 without letters. */
export function columnIndex(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > BEFORE_A; at++) {
    column = column * LETTERS + (address.charCodeAt(at) & ~LOWER_CASE_BIT) - BEFORE_A;
  }
  return column - 1;
}

/** The index of the `row` element under the scanner. One without an address follows the one before. */
export function rowAt(scanner: XmlScanner, previous: number): number {
  const address = scanner.attribute('r');
  const row = address ? Number(address) - 1 : previous + 1;
  if (!Number.isInteger(row) || row < 0 || row >= MAX_ROWS) throw damaged(scanner.part);
  return row;
}

export function columnAt(scanner: XmlScanner, previous: number): number {
  const address = scanner.attribute('r');
  const column = address ? columnIndex(address) : previous + 1;
  if (column < 0 || column >= MAX_COLUMNS) throw damaged(scanner.part);
  return column;
}

export function parseArea(reference: string | undefined): Area | undefined {
  const match = /^([A-Z]{1,3})([1-9]\d{0,6})(?::([A-Z]{1,3})([1-9]\d{0,6}))?$/i.exec(
    reference?.replaceAll('$', '') ?? '',
  );
  if (!match) return undefined;
  const [, left = '', top, right = left, bottom = top] = match;
  return boundingArea([Number(top) - 1, Number(bottom) - 1], [columnIndex(left), columnIndex(right)]);
}

export function boundingArea(rows: readonly number[], columns: readonly number[]): Area {
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  return { row, column, rows: Math.max(...rows) - row + 1, columns: Math.max(...columns) - column + 1 };
}

export function areaReference({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column);
  const last = cellAddress(Math.min(row + rows, MAX_ROWS) - 1, Math.min(column + columns, MAX_COLUMNS) - 1);
  return first === last ? first : `${first}:${last}`;
}
