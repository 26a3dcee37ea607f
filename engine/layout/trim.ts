import { bestPlan } from './best-plan';
import type { CuttingPlan } from './plan';
import type { CuttingProblem, UnitSize } from './problem';
import { addMillimetres, micronsDown, millimetres } from './search/scale';
import { type SheetYield, freestStyle, searchSheets } from './search/search-sheets';

export interface TrimGain {
  readonly side: keyof UnitSize;
  /** The least trim that brings this gain, to 0.01 mm. */
  readonly trim: number;
  readonly unit: UnitSize;
  /** More units from the same area of laminate as the untrimmed plan's sheet. */
  readonly gainedUnits: number;
  readonly plan: CuttingPlan;
}

/** In µm. */
const TRIM_STEP = 10;

/** For each side, the greatest gain within `maxTrim` and the first gain. Greatest gain first, then least trim. */
export function trimGains(problem: CuttingProblem, maxTrim: number): TrimGain[] {
  const untrimmed = bestPlan(problem);
  const sides = problem.unit.length === problem.unit.width ? (['length'] as const) : (['length', 'width'] as const);
  return sides
    .flatMap((side) => gainsOnSide(problem, side, maxTrim, untrimmed))
    .sort((first, second) => second.gainedUnits - first.gainedUnits || first.trim - second.trim);
}

function gainsOnSide(problem: CuttingProblem, side: keyof UnitSize, maxTrim: number, untrimmed: CuttingPlan | null) {
  const trimmed = (steps: number) => {
    const unit = { ...problem.unit, [side]: addMillimetres(problem.unit[side], -millimetres(steps * TRIM_STEP)) };
    return { ...problem, unit };
  };
  const search = (steps: number, floor: SheetYield | null) => searchSheets(trimmed(steps), freestStyle(problem), floor);
  const leastSteps = (enough: number, goal: SheetYield) => {
    let tooFew = 0;
    while (enough - tooFew > 1) {
      const middle = Math.floor((tooFew + enough) / 2);
      if (search(middle, goal)) enough = middle;
      else tooFew = middle;
    }
    return enough;
  };

  const mostSteps = Math.floor(Math.min(micronsDown(maxTrim), micronsDown(problem.unit[side]) - 1) / TRIM_STEP);
  const oneMore = untrimmed && { sheet: untrimmed.sheet, units: untrimmed.unitsPerSheet + 1 };
  const greatest = mostSteps > 0 ? search(mostSteps, oneMore) : null;
  if (!greatest) return [];
  const forGreatest = leastSteps(mostSteps, greatest);
  const forFirst = leastSteps(forGreatest, oneMore ?? { sheet: greatest.sheet, units: 1 });

  const gains = new Map<number, TrimGain>();
  for (const steps of new Set([forGreatest, forFirst])) {
    const { unit } = trimmed(steps);
    const plan = bestPlan({ ...problem, unit });
    const gainedUnits = plan ? unitsGained(plan, untrimmed) : 0;
    if (plan && gainedUnits > 0)
      gains.set(gainedUnits, { side, trim: millimetres(steps * TRIM_STEP), unit, gainedUnits, plan });
  }
  return [...gains.values()];
}

function unitsGained(plan: CuttingPlan, untrimmed: CuttingPlan | null): number {
  if (!untrimmed) return plan.unitsPerSheet;
  const area = ({ sheet }: CuttingPlan) => sheet.width * sheet.height;
  return Math.floor((plan.unitsPerSheet * area(untrimmed)) / area(plan) + 1e-9) - untrimmed.unitsPerSheet;
}
