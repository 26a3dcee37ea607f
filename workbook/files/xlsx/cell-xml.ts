import { type CellWrite, columnName } from '../../grid';
import { escapeCellText } from './cell-text';

const LOSES_SPACE = /^\s|\s$|[\t\n]/;
const columnNames: string[] = [];

/** Text goes inline: it can never be taken for a formula, and the shared strings stay untouched. */
export function cellXml(prefix: string, { row, column, value }: CellWrite, style: number): string {
  const address = `${(columnNames[column] ??= columnName(column))}${row + 1}`;
  const opening = style > 0 ? `<${prefix}c r="${address}" s="${style}"` : `<${prefix}c r="${address}"`;
  if (value === null || value === '') return `${opening}/>`;
  if (typeof value === 'number') {
    const content = Number.isFinite(value) ? `><${prefix}v>${value}` : ` t="e"><${prefix}v>#NUM!`;
    return `${opening}${content}</${prefix}v></${prefix}c>`;
  }
  const text = `<${prefix}t${LOSES_SPACE.test(value) ? ' xml:space="preserve"' : ''}>${escapeCellText(value)}`;
  return `${opening} t="inlineStr"><${prefix}is>${text}</${prefix}t></${prefix}is></${prefix}c>`;
}

/** Clearing a cell that does not exist needs no cell. */
export function makesCell({ value, style }: CellWrite): boolean {
  return (value !== null && value !== '') || style !== undefined;
}
