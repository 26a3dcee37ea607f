import type { CuttingPlan } from './plan';
import type { CuttingProblem } from './problem';
import { searchAndBreakTies } from './search/break-ties';
import { finishPlan } from './search/build-plan';
import { freestStyle } from './search/search-sheets';

/**
 * The plan that turns the greatest share of a sheet into units. Among equals: the usual borders, one panel size,
 * no turned units, fewer panels, one grain. Null when the unit fits no legal panel; `largestUnit` says what would.
 */
export function bestPlan(problem: CuttingProblem): CuttingPlan | null {
  const found = searchAndBreakTies(problem, freestStyle(problem));
  return found && finishPlan(problem, found.style, found.pattern);
}
