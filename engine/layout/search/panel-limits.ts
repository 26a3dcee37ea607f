import type { CuttingLimits, PanelSize, SheetSize } from '../problem';
import { MICRONS_PER_MM, micronsDown, micronsUp } from './scale';

// Looked up once: in a sandbox such as jest's, each use of a global is slow.
const { floor, max, min } = Math;

/** A part of a sheet in µm. It includes one kerf each way, as does every panel put in it. */
export interface Room {
  readonly width: number;
  readonly height: number;
}

export function sheetRoom(limits: CuttingLimits, sheet: SheetSize): Room {
  const lost = 2 * micronsUp(limits.edgeTrim) - micronsUp(limits.kerf);
  return { width: micronsDown(sheet.width) - lost, height: micronsDown(sheet.height) - lost };
}

/** The longest whole-millimetre panel side of which `count` fit in `span`. */
export function sideWithin(span: number, count: number, kerf: number): number {
  return floor((span - count * kerf) / (count * MICRONS_PER_MM));
}

/** The cap in whole millimetres, cut down to what the stocked sheets can give. */
export function largestPanel(limits: CuttingLimits): PanelSize {
  const kerf = micronsUp(limits.kerf);
  let long = 0;
  let short = 0;
  for (const sheet of limits.sheets) {
    const { width, height } = sheetRoom(limits, sheet);
    long = max(long, sideWithin(max(width, height), 1, kerf));
    short = max(short, sideWithin(min(width, height), 1, kerf));
  }
  long = min(long, floor(limits.maxPanel.long));
  return { long, short: min(short, long, floor(limits.maxPanel.short)) };
}
