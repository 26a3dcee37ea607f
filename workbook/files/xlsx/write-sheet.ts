import type { SheetPatch } from '../../grid';
import { type RowWrites, writesByRow } from '../writes-by-row';
import { attributesXml, child, ensureChild, setAttributes, toXml, type XmlElement } from '../xml/element';
import { areaReference, boundingArea, parseArea } from './address';
import { makesCell } from './cell-xml';
import { columnStyles, setColumnWidths } from './columns';
import type { Draft } from './draft';
import { scanRows } from './read-sheet';
import { RowPatcher } from './row-patcher';

/** The children of `worksheet`, up to the last that a patch may add (ECMA-376, CT_Worksheet). */
const ORDER = ['sheetPr', 'dimension', 'sheetViews', 'sheetFormatPr', 'cols', 'sheetData'];

/** Writes the worksheet with the patch applied: the one way in which cells reach a sheet, old or new. */
export function writeSheet(draft: Draft, part: string, worksheet: XmlElement, patch: Omit<SheetPatch, 'sheet'>): void {
  const rows = writesByRow(patch.writes);
  const sheetData = ensureChild(worksheet, 'sheetData', ORDER);
  if (patch.widths?.size) setColumnWidths(ensureChild(worksheet, 'cols', ORDER), patch.widths);
  widenDimension(child(worksheet, 'dimension'), rows);
  const patcher = new RowPatcher(scanRows(worksheet, part), sheetData.prefix, {
    styleIndex: (style) => draft.styleIndex(style),
    columnStyles: columnStyles(child(worksheet, 'cols')),
  });
  function* content(): Iterable<string> {
    for (const item of worksheet.content) {
      if (item === sheetData) yield* enclose(sheetData, patcher.patch(rows));
      else yield toXml(item);
    }
  }
  draft.parts.write(part, enclose(worksheet, content()));
  if (patcher.overwroteFormula) draft.dropCalculationChain();
}

function* enclose({ prefix, name, attributes }: XmlElement, content: Iterable<string>): Iterable<string> {
  yield `<${prefix}${name}${attributesXml(attributes)}>`;
  yield* content;
  yield `</${prefix}${name}>`;
}

function widenDimension(dimension: XmlElement | undefined, rows: readonly RowWrites[]): void {
  let area = parseArea(dimension?.attributes.get('ref'));
  if (!dimension || !area) return;
  for (const { row, writes } of rows) {
    const [first, last] = [writes.find(makesCell), writes.findLast(makesCell)];
    if (!first || !last) continue;
    area = boundingArea(
      [area.row, area.row + area.rows - 1, row],
      [area.column, area.column + area.columns - 1, first.column, last.column],
    );
  }
  setAttributes(dimension, { ref: areaReference(area) });
}
