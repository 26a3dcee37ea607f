import { displayWidth } from './display-width';
import type { Sheet } from './grid';

const WIDTHS = { least: 10, margin: 3, most: 40 };
const SAMPLE_ROWS = 200;

export function headingWidth(heading: string): number {
  return Math.max(WIDTHS.least, displayWidth(heading) + WIDTHS.margin);
}

/** For cells that come without widths, as a CSV's do. */
export function fittingWidths(rows: Sheet['rows']): Map<number, number> {
  const widths = new Map<number, number>();
  for (const cells of rows.slice(0, SAMPLE_ROWS)) {
    cells?.forEach((cell, column) => {
      const width = Math.min(WIDTHS.most, headingWidth(typeof cell === 'string' ? cell : ''));
      widths.set(column, Math.max(width, widths.get(column) ?? 0));
    });
  }
  return widths;
}
