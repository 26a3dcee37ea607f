import type { CuttingPlan } from './plan';
import type { CuttingProblem, UnitSize } from './problem';

export interface TrimGain {
  readonly side: keyof UnitSize;
  /** The least trim that brings this gain. */
  readonly trim: number;
  readonly unit: UnitSize;
  /** More units from the same area of laminate as the untrimmed plan's sheet. */
  readonly gainedUnits: number;
  readonly plan: CuttingPlan;
}

/** What trimming one side by up to `maxTrim` gains, greatest gain first. */
export function trimGains(problem: CuttingProblem, maxTrim: number): TrimGain[] {
  void [problem, maxTrim];
  return [];
}
