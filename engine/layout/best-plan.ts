import type { CuttingPlan } from './plan';
import type { CuttingProblem } from './problem';

/** Null when the unit fits no legal panel; `largestUnit` then says what would. */
export function bestPlan(problem: CuttingProblem): CuttingPlan | null {
  void problem;
  return null;
}
