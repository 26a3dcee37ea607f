// Kept apart from the add-in's own reading of addresses, so that one fault cannot hide in both.
import { type Area, columnName } from '../../../workbook/grid';
import { Refusal } from './refusal';

export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: 1_048_576, columns: 16_384 };

export function areaAt(address: string): Area {
  const [from, to = from] = address.replaceAll('$', '').split(':').map(corner);
  if (!from || !to) throw new Refusal('InvalidArgument', `Bad address ${address}`);
  const { row = 0, column = 0 } = from;
  const rows = to.row === undefined ? WHOLE_SHEET.rows : to.row - row + 1;
  return { row, column, rows, columns: to.column === undefined ? WHOLE_SHEET.columns : to.column - column + 1 };
}

function corner(text: string): { row?: number; column?: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})?(\d+)?$/.exec(text) ?? [];
  if (!letters && !digits) return undefined;
  let column = -1;
  for (const letter of letters ?? '') column = (column + 1) * 26 + parseInt(letter, 36) - 10;
  return { row: digits ? Number(digits) - 1 : undefined, column: letters ? column : undefined };
}

export function addressOf({ row, column, rows, columns }: Area): string {
  const [left, right] = [columnName(column), columnName(column + columns - 1)];
  if (columns === WHOLE_SHEET.columns) return `${row + 1}:${row + rows}`;
  if (rows === WHOLE_SHEET.rows) return `${left}:${right}`;
  return rows * columns === 1 ? `${left}${row + 1}` : `${left}${row + 1}:${right}${row + rows}`;
}

export function fullAddress(sheet: string, areas: readonly Area[]): string {
  const name = /^\w+$/.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
  return areas.map((area) => `${name}!${addressOf(area)}`).join(', ');
}

export function indexes(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, offset) => first + offset);
}
