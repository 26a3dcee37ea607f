import { MAX_COLUMNS } from '../limits';
import { adopt, children, element, setAttributes, type XmlElement } from '../xml/element';

const MAX_WIDTH = 255;

/** Columns count from 1 here, as in the file. */
function span({ attributes }: XmlElement): { min: number; max: number } {
  return { min: Number(attributes.get('min')), max: Math.min(Number(attributes.get('max')), MAX_COLUMNS) };
}

export function columnStyles(columns: XmlElement | undefined): (number | undefined)[] {
  const styles = new Array<number | undefined>(MAX_COLUMNS);
  for (const range of children(columns).slice(0, MAX_COLUMNS)) {
    const { min, max } = span(range);
    styles.fill(Number(range.attributes.get('style') ?? 0), min - 1, max);
  }
  return styles;
}

export function setColumnWidths(columns: XmlElement, widths: ReadonlyMap<number, number>): void {
  const ranges = children(columns);
  for (const [column, width] of widths) {
    setAttributes(isolate(ranges, column + 1), { width: Math.min(width, MAX_WIDTH), customWidth: 1 });
  }
  columns.content = ranges.sort((a, b) => span(a).min - span(b).min).map((range) => adopt(columns, range));
}

/** Gives a column a range of its own, since ranges must not overlap. */
function isolate(ranges: XmlElement[], column: number): XmlElement {
  let range = ranges.find((other) => span(other).min <= column && column <= span(other).max);
  if (!range) ranges.push((range = element('col', { min: column, max: column })));
  const { min, max } = span(range);
  const shared = Object.fromEntries(range.attributes);
  if (min < column) ranges.push(element('col', { ...shared, max: column - 1 }));
  if (column < max) ranges.push(element('col', { ...shared, min: column + 1 }));
  setAttributes(range, { min: column, max: column });
  // Hiding all columns to the edge only tidies the sheet; it is not meant to hide the ones that we add.
  if (max === MAX_COLUMNS) setAttributes(range, { hidden: undefined });
  return range;
}
