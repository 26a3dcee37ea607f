import type { CuttingLimits, UnitSize } from './problem';
import { largestPanel } from './search/panel-limits';
import { MICRONS_PER_MM, micronsUp, millimetres } from './search/scale';

/** The largest unit that fits a legal panel, long side first; null when no legal panel can be cut at all. */
export function largestUnit(limits: CuttingLimits): UnitSize | null {
  const inside = (side: number, border: number) => millimetres(side * MICRONS_PER_MM - 2 * micronsUp(border));
  let largest: UnitSize | null = null;
  for (const sheet of limits.sheets) {
    const { long, short } = largestPanel({ ...limits, sheets: [sheet] });
    const sides = [inside(long, limits.borders.least.shortEdge), inside(short, limits.borders.least.longEdge)];
    const unit = { length: Math.max(...sides), width: Math.min(...sides) };
    if (long * short < limits.minPanelArea || unit.width <= 0) continue;
    if (!largest || unit.length * unit.width > largest.length * largest.width) largest = unit;
  }
  return largest;
}
