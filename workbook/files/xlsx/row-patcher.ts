import type { CellStyle, CellWrite } from '../../grid';
import { damaged } from '../file-error';
import type { RowWrites } from '../writes-by-row';
import { attributesXml, isTrue } from '../xml/element';
import { escapeText } from '../xml/escape';
import type { XmlScanner } from '../xml/scanner';
import { columnAt, rowAt } from './address';
import { cellXml, makesCell } from './cell-xml';
import { shiftFormula } from './shift-formula';

interface Looks {
  readonly styleIndex: (style: CellStyle) => number;
  /** The style that a cell shows before it exists, by column. */
  readonly columnStyles: readonly (number | undefined)[];
}

/** Merges writes into a sheet's rows in one pass, copying everything else as it stands. */
export class RowPatcher {
  overwroteFormula = false;
  private copiedTo = 0;
  /** Shared formulas whose defining cell was overwritten, by their id. The other cells need their own copy. */
  private readonly orphans = new Map<string | undefined, { formula: string; row: number; column: number }>();

  constructor(
    private readonly scanner: XmlScanner,
    private readonly prefix: string,
    private readonly looks: Looks,
  ) {}

  *patch(rows: readonly RowWrites[]): Iterable<string> {
    const { scanner } = this;
    let index = 0;
    let row = -1;
    while (scanner.next()) {
      if (scanner.name !== 'row' || scanner.kind === 'close') continue;
      row = this.ascending(rowAt(scanner, row), row);
      let next = rows[index];
      for (; next && next.row < row; next = rows[++index]) yield this.copyTo(scanner.start) + this.newRow(next);
      if (next?.row === row) {
        yield this.patchRow(next);
        index++;
      } else if (this.orphans.size > 0) yield this.patchRow({ row, writes: [] });
    }
    yield this.copyTo(scanner.xml.length);
    for (const rest of rows.slice(index)) yield this.newRow(rest);
  }

  private newRow({ row, writes }: RowWrites): string {
    const cells = writes.map((write) => this.newCell(write)).join('');
    return cells && `<${this.prefix}row r="${row + 1}">${cells}</${this.prefix}row>`;
  }

  private newCell(write: CellWrite, rowStyle?: number): string {
    return makesCell(write) ? this.cell(write, rowStyle ?? this.looks.columnStyles[write.column] ?? 0) : '';
  }

  private cell(write: CellWrite, presentStyle: number): string {
    return cellXml(this.prefix, write, write.style ? this.looks.styleIndex(write.style) : presentStyle);
  }

  private patchRow({ row, writes }: RowWrites): string {
    const { scanner } = this;
    const tag = scanner.tag();
    const attributes = scanner.attributes();
    const rowStyle = isTrue(attributes.get('customFormat')) ? Number(attributes.get('s')) : undefined;
    // Only a hint for loading, and no longer true.
    attributes.delete('spans');
    let xml = `${this.copyTo(scanner.start)}<${tag}${attributesXml(attributes)}>`;
    this.copiedTo = scanner.end;
    let index = 0;
    let column = -1;
    const addCellsBefore = (limit: number) => {
      for (let next = writes[index]; next && next.column < limit; next = writes[++index]) {
        xml += this.copyTo(scanner.start) + this.newCell(next, rowStyle);
      }
    };
    for (const isOpen = scanner.kind === 'open'; isOpen && scanner.nextChild();) {
      column = scanner.name === 'c' ? this.ascending(columnAt(scanner, column), column) : Infinity;
      addCellsBefore(column);
      const write = writes[index];
      if (write?.column === column) {
        xml += this.replaceCell(write);
        index++;
      } else xml += this.keepCell(row, column);
    }
    addCellsBefore(Infinity);
    xml += `${this.copyTo(scanner.start)}</${tag}>`;
    this.copiedTo = scanner.end;
    return xml;
  }

  private replaceCell(write: CellWrite): string {
    const { scanner } = this;
    const xml = this.copyTo(scanner.start) + this.cell(write, Number(scanner.attribute('s')));
    for (const isOpen = scanner.kind === 'open'; isOpen && scanner.nextChild();) {
      this.overwroteFormula ||= scanner.name === 'f';
      const id = this.sharedFormulaId();
      const formula = scanner.text();
      if (id !== undefined && formula) this.orphans.set(id, { formula, row: write.row, column: write.column });
    }
    this.copiedTo = scanner.end;
    return xml;
  }

  private keepCell(row: number, column: number): string {
    const { scanner, prefix } = this;
    let xml = '';
    for (const isOpen = scanner.kind === 'open'; isOpen && scanner.nextChild();) {
      const { start } = scanner;
      const orphan = this.orphans.get(this.sharedFormulaId());
      scanner.skip();
      if (!orphan) continue;
      const formula = shiftFormula(orphan.formula, row - orphan.row, column - orphan.column);
      xml += `${this.copyTo(start)}<${prefix}f>${escapeText(formula)}</${prefix}f>`;
      this.copiedTo = scanner.end;
    }
    return xml;
  }

  private sharedFormulaId(): string | undefined {
    const { scanner } = this;
    return scanner.name === 'f' && scanner.attribute('t') === 'shared' ? scanner.attribute('si') : undefined;
  }

  /** Excel calls rows or cells out of order damage too, and merging into them would repeat cells. */
  private ascending(index: number, previous: number): number {
    if (index <= previous) throw damaged(this.scanner.part);
    return index;
  }

  private copyTo(offset: number): string {
    if (offset <= this.copiedTo) return '';
    const xml = this.scanner.xml.slice(this.copiedTo, offset);
    this.copiedTo = offset;
    return xml;
  }
}
