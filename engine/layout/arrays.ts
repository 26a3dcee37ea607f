import type { CuttingPlan } from './plan';
import type { CuttingLimits, PanelSize, UnitSize } from './problem';

export interface ArrayOptions {
  readonly railWidth: number;
  /** Which edges of the finished array carry a rail. */
  readonly railSides: 'none' | 'long' | 'short' | 'all';
  /** Between boards: 0 for V-cut, the routed slot's width for tabs. */
  readonly boardGap: number;
  /** Between a board and a rail; `boardGap` unless given. */
  readonly railGap?: number;
  readonly minSize?: PanelSize;
  readonly maxSize?: PanelSize;
  /** The most V-cut lines on one array, both ways together. It does not bind tabs. */
  readonly maxScores?: number;
  /** How many proposals to return. */
  readonly count?: number;
}

export interface ArrayProposal {
  /** Boards along the unit's length, each with its own length that way. */
  readonly columns: number;
  readonly rows: number;
  readonly unit: UnitSize;
  readonly boardsPerUnit: number;
  readonly boardsPerSheet: number;
  /** The share of the sheet that becomes boards, rails not counted. */
  readonly boardUtilisation: number;
  readonly scores: number;
  readonly plan: CuttingPlan;
}

/** The arrays that make the most of the sheet, best first. */
export function proposeArrays(limits: CuttingLimits, board: UnitSize, options: ArrayOptions): ArrayProposal[] {
  void [limits, board, options];
  return [];
}
