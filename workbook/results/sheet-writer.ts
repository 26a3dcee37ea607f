import type { Lang } from '../../engine/message';
import type { Result } from '../../engine/result';
import type { CellWrite, SheetPatch } from '../grid';
import type { OrderSheet } from '../orders/order-sheet';
import { placeColumns, type Places } from './result-places';
import { addRowWrites } from './row-writes';

/** Gathers the writes that put results beside the orders of one sheet. */
export class SheetWriter {
  /** By the row of their header. */
  private readonly places = new Map<number, Places>();
  private readonly firstFree: number;
  private writes: CellWrite[] = [];
  private widths = new Map<number, number>();

  constructor(
    private readonly orders: OrderSheet,
    private readonly lang: Lang,
  ) {
    this.firstFree = orders.width;
  }

  /** Returns how many of the row's results were typed over. Without a result, the row's old values are cleared. */
  write(row: number, result: Result | undefined): number {
    const { orders, lang } = this;
    return addRowWrites(this.writes, { orders, row, places: this.placesAt(row), lang }, result);
  }

  /** What has been gathered since the last call; undefined where nothing needs to change. */
  takePatch(): SheetPatch | undefined {
    const { writes, widths } = this;
    [this.writes, this.widths] = [[], new Map()];
    return writes.length ? { sheet: this.orders.name, writes, ...(widths.size && { widths }) } : undefined;
  }

  private placesAt(row: number): Places {
    const { header } = this.orders.sectionAt(row);
    const known = this.places.get(header.row);
    if (known) return known;
    const { places, writes, widths } = placeColumns(this.orders, header, this.lang, this.firstFree);
    this.places.set(header.row, places);
    this.writes.push(...writes);
    for (const [column, width] of widths) this.widths.set(column, width);
    return places;
  }
}
