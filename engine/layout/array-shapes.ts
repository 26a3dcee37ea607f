import type { PanelSize, UnitSize } from './problem';
import { micronsDown, micronsUp, millimetres } from './search/scale';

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

type Rails = 'none' | 'along-length' | 'along-width' | 'all';

export interface ArrayShape {
  /** Boards along the unit's length, each with its own length that way. */
  readonly columns: number;
  readonly rows: number;
  readonly rails: Rails;
  /** Rails included. Its width may be the greater side. */
  readonly unit: UnitSize;
  readonly boardsPerUnit: number;
  /** V-cut lines, both ways together. */
  readonly scores: number;
}

const RAILS_TO_TRY: Record<ArrayOptions['railSides'], readonly Rails[]> = {
  none: ['none'],
  long: ['along-length', 'along-width'],
  short: ['along-length', 'along-width'],
  all: ['all'],
};
/** These two bound the work on tiny boards. The arrays with the most boards, which lose least to rails, are kept. */
const MOST_BOARDS_IN_LINE = 100;
const MOST_SHAPES = 2000;

/** Every array that the options allow and that is no larger than `largest`, most boards first. */
export function arrayShapes(board: UnitSize, largest: UnitSize, options: ArrayOptions): ArrayShape[] {
  const shapes = new Map<string, ArrayShape>();
  const long = Math.min(largest.length, options.maxSize?.long ?? Infinity);
  const short = Math.min(largest.width, options.maxSize?.short ?? Infinity);
  for (const rails of RAILS_TO_TRY[options.railWidth > 0 ? options.railSides : 'none']) {
    for (let columns = 1; columns <= MOST_BOARDS_IN_LINE; columns++) {
      for (let rows = 1; rows <= MOST_BOARDS_IN_LINE; rows++) {
        const shape = arrayShape(board, columns, rows, rails, options);
        const size = sortedSides(shape.unit);
        if (!within(size, { long, short }) || shape.scores > (options.maxScores ?? Infinity)) break;
        if (options.minSize && !within(options.minSize, size)) continue;
        if ((shape.boardsPerUnit === 1 && rails === 'none') || !railsAsAsked(shape, options)) continue;
        shapes.set(`${size.long} ${size.short} ${shape.boardsPerUnit}`, shape);
      }
    }
  }
  return [...shapes.values()].sort((first, second) => second.boardsPerUnit - first.boardsPerUnit).slice(0, MOST_SHAPES);
}

function arrayShape(board: UnitSize, columns: number, rows: number, rails: Rails, options: ArrayOptions): ArrayShape {
  const { boardGap, railWidth, railGap = boardGap } = options;
  const railsAtEnds = rails === 'all' || rails === 'along-width' ? 2 : 0;
  const railsAtSides = rails === 'all' || rails === 'along-length' ? 2 : 0;
  const rail = micronsUp(railWidth) + micronsUp(railGap);
  const span = (side: number, boards: number, railCount: number) =>
    millimetres(boards * micronsUp(side) + (boards - 1) * micronsUp(boardGap) + railCount * rail);
  return {
    columns,
    rows,
    rails,
    unit: { length: span(board.length, columns, railsAtEnds), width: span(board.width, rows, railsAtSides) },
    boardsPerUnit: columns * rows,
    scores: (boardGap === 0 ? columns + rows - 2 : 0) + (railGap === 0 ? railsAtEnds + railsAtSides : 0),
  };
}

/** Long and short are judged on the finished array, since the rails themselves can tip it over. */
function railsAsAsked({ rails, unit }: ArrayShape, options: ArrayOptions): boolean {
  if (rails === 'none' || rails === 'all' || unit.length === unit.width) return true;
  const onLongEdges = (rails === 'along-length') === unit.length > unit.width;
  return onLongEdges === (options.railSides === 'long');
}

function sortedSides({ length, width }: UnitSize): PanelSize {
  return { long: Math.max(length, width), short: Math.min(length, width) };
}

function within(size: PanelSize, most: PanelSize): boolean {
  return micronsUp(size.long) <= micronsDown(most.long) && micronsUp(size.short) <= micronsDown(most.short);
}
