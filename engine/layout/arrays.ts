import { type ArrayOptions, type ArrayShape, arrayShapes } from './array-shapes';
import { bestPlan } from './best-plan';
import { largestUnit } from './largest-unit';
import type { CuttingPlan } from './plan';
import type { CuttingLimits, UnitSize } from './problem';
import { type SheetYield, freestStyle, searchSheets, yieldsMore } from './search/search-sheets';

export type { ArrayOptions };

export interface ArrayProposal extends ArrayShape {
  readonly boardsPerSheet: number;
  /** The share of the sheet that becomes boards, rails not counted. */
  readonly boardUtilisation: number;
  readonly plan: CuttingPlan;
}

const PROPOSALS = 3;

/**
 * The arrays that give the most boards, best first. Sheets of different sizes are compared by area;
 * among equals the array with more boards comes first.
 */
export function proposeArrays(limits: CuttingLimits, board: UnitSize, options: ArrayOptions): ArrayProposal[] {
  const largest = largestUnit(limits);
  const count = options.count ?? PROPOSALS;
  if (!largest || count < 1) return [];
  const leaders: { shape: ArrayShape; boards: SheetYield }[] = [];
  for (const shape of arrayShapes(board, largest, options)) {
    const problem = { ...limits, unit: shape.unit };
    const last = leaders[count - 1]?.boards;
    const floor = last ? { sheet: last.sheet, units: last.units / shape.boardsPerUnit } : null;
    const found = searchSheets(problem, freestStyle(problem), floor);
    if (!found) continue;
    const boards = { sheet: found.sheet, units: found.units * shape.boardsPerUnit };
    const rank = leaders.findIndex((leader) => yieldsMore(boards, leader.boards));
    leaders.splice(rank < 0 ? leaders.length : rank, 0, { shape, boards });
    leaders.splice(count);
  }
  return leaders.flatMap(({ shape }) => propose(limits, board, shape));
}

function propose(limits: CuttingLimits, board: UnitSize, shape: ArrayShape): ArrayProposal[] {
  const plan = bestPlan({ ...limits, unit: shape.unit });
  if (!plan) return [];
  const boardsPerSheet = plan.unitsPerSheet * shape.boardsPerUnit;
  const boardUtilisation = (boardsPerSheet * board.length * board.width) / (plan.sheet.width * plan.sheet.height);
  return [{ ...shape, boardsPerSheet, boardUtilisation, plan }];
}
