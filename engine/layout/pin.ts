import type { PanelSize, SheetSize } from './problem';

/** A plan's code, or a bare panel size, which leaves the sheet to the search. */
export interface Pin {
  readonly sheet: SheetSize | null;
  readonly panels: readonly PanelSize[];
}

/** Null when the text is neither a code nor a panel size. */
export function parsePin(text: string): Pin | null {
  void text;
  return null;
}
