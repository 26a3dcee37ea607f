import { evaluate } from '../../../engine/evaluate';
import type { OrderSheet } from '../../../workbook/orders/order-sheet';
import { reportFailure } from './failures';
import { type SelectedOrder, session } from './state';

export function orderSheetNamed(name: string | undefined): OrderSheet | undefined {
  return session.state.book?.sheets.find((orders) => orders.name === name);
}

/** Evaluates the selected order again, from the rows as they were last read. */
export function reselect(): void {
  try {
    session.set({ selected: selectedOrder() });
  } catch (error) {
    session.set({ selected: undefined });
    reportFailure(error);
  }
}

function selectedOrder(): SelectedOrder | undefined {
  const { selection, tables } = session.state;
  const orders = orderSheetNamed(selection?.sheet);
  const row = selection && orders?.orderRowAt(selection.row);
  if (!orders || row === undefined || tables.kind !== 'ready') return undefined;
  const reading = orders.read(row);
  return reading && { sheet: orders.name, row, orders, result: evaluate(reading, tables.tables) };
}

/** Selects a cell in the workbook. The pane follows at once, without waiting for the host's event. */
export async function selectCell(sheet: string, row: number, column = 0): Promise<void> {
  try {
    await session.state.host?.selectCell(sheet, row, column);
    session.set({ selection: { sheet, row, column, areas: [{ row, column, rows: 1, columns: 1 }] } });
    reselect();
  } catch (error) {
    reportFailure(error, () => void selectCell(sheet, row, column));
  }
}

/** Takes an address as findings give it: `F12` on `sheet`, or `Holes!B7`. */
export function selectAddress(sheet: string, address: string): Promise<void> {
  const [, other, letters = 'A', number = '1'] = /^(?:'?(.+?)'?!)?([A-Z]+)(\d+)(?::\w+)?$/.exec(address) ?? [];
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return selectCell(other ?? sheet, Number(number) - 1, column);
}
