import type { Message } from '../message';
import type { Pin } from './pin';
import type { CuttingPlan } from './plan';
import type { CuttingProblem } from './problem';

export type PinFault =
  'sheet-not-stocked' | 'not-whole-millimetres' | 'over-cap' | 'under-least-area' | 'holds-no-unit' | 'off-sheet';

export type PinnedPlan =
  | { readonly kind: 'plan'; readonly plan: CuttingPlan }
  | { readonly kind: 'illegal'; readonly fault: PinFault; readonly message: Message };

export function pinnedPlan(problem: CuttingProblem, pin: Pin): PinnedPlan {
  throw new Error(`Not built yet: ${problem.gap} ${pin.panels.length}`);
}
