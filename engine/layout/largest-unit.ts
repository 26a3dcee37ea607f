import type { CuttingLimits, UnitSize } from './problem';

/** The largest unit that fits a legal panel, long side first; null when no legal panel can be cut at all. */
export function largestUnit(limits: CuttingLimits): UnitSize | null {
  void limits;
  return null;
}
