import type { PanelSize, SheetSize } from './problem';

const DEMANDS = ['usual', 'unturned', 'one-grain'] as const;
/** Keeps a plan from filling its panels with narrow borders, with turned units, or from mixing grain. */
export type PinDemand = (typeof DEMANDS)[number];

/** A plan's code, or a bare panel size, which leaves the sheet to the search. */
export interface Pin {
  readonly sheet: SheetSize | null;
  readonly panels: readonly PanelSize[];
  readonly demands: readonly PinDemand[];
}

const DEMAND_WORDS: Record<PinDemand, RegExp> = {
  usual: /usual(?: borders?)?|常规板?边/g,
  unturned: /unturned|不混排/g,
  'one-grain': /one[- ]?grain|不混横直料/g,
};
const SIZE = String.raw`(\d{1,5}(?:\.\d{1,3})?)(?:mm)?[x×*](\d{1,5}(?:\.\d{1,3})?)(?:mm)?`;
const PIN = new RegExp(`^(?:${SIZE}:)?${SIZE}(?:\\+${SIZE})?$`);
const LONGEST_PIN = 200;

export function sheetCode({ width, height }: SheetSize): string {
  return `${width}x${height}`;
}

export function sizeCode({ long, short }: PanelSize): string {
  return `${long}x${short}`;
}

export function pinCode({ sheet, panels, demands }: Pin): string {
  const sizes = panels.map(sizeCode).join(' + ');
  return [...(sheet ? [`${sheetCode(sheet)}:`] : []), sizes, ...demands].join(' ');
}

/** Reads `[sheet:] panel [+ panel] [demands]`, in full-width characters too. Null when the text is anything else. */
export function parsePin(text: string): Pin | null {
  if (text.length > LONGEST_PIN) return null;
  let rest = text.normalize('NFKC').toLowerCase();
  const demands: PinDemand[] = [];
  for (const demand of DEMANDS) {
    const without = rest.replace(DEMAND_WORDS[demand], ' ');
    if (without !== rest) demands.push(demand);
    rest = without;
  }
  // "5 20x415" is a slip, not 520x415.
  if (/[\d.]\s+[\d.]/.test(rest)) return null;
  const match = PIN.exec(rest.replace(/\s+/g, '').replace(/[,;、]+$/, ''));
  if (!match) return null;
  const [, width, height, ...sides] = match;
  const panels: PanelSize[] = [];
  for (const pair of [sides.slice(0, 2), sides.slice(2)]) {
    if (pair[0] === undefined) continue;
    const panel = { long: Math.max(...pair.map(Number)), short: Math.min(...pair.map(Number)) };
    if (!panels.some((other) => sizeCode(other) === sizeCode(panel))) panels.push(panel);
  }
  return { sheet: width === undefined ? null : { width: Number(width), height: Number(height) }, panels, demands };
}
