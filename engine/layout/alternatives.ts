import type { CuttingPlan } from './plan';
import type { CuttingProblem } from './problem';

export interface AlternativePlan {
  readonly plan: CuttingPlan;
  /** What it offers that the best plan does not. */
  readonly merit: 'plain' | 'one-size' | 'usual-borders' | 'no-turned-units' | 'one-grain' | 'other-sheet';
  /** The best plan's utilisation less this one's, from 0 to 1. */
  readonly yieldCost: number;
}

/** The runners-up, cheapest first, without the best plan itself. */
export function alternativePlans(problem: CuttingProblem): AlternativePlan[] {
  void problem;
  return [];
}
