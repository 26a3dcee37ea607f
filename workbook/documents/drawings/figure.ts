import type { Shape } from '../../grid';

/** A drawing, in points from its own top left corner. */
export interface Figure {
  /** What it shows, for a reader who cannot see it. */
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

/** The room that a drawing may take, in points. */
export interface Room {
  readonly width: number;
  readonly height: number;
}

export const USUAL_ROOM: Room = { width: 240, height: 190 };

export function sideBySide(figures: readonly Figure[]): { height: number; shapes: Shape[] } {
  const leftOf = (index: number) => figures.slice(0, index).reduce((sum, { width }) => sum + width, 0);
  return {
    height: Math.max(...figures.map(({ height }) => height)),
    shapes: figures.flatMap(({ shapes }, index) => shapes.map((shape) => shifted(shape, leftOf(index)))),
  };
}

function shifted(shape: Shape, by: number): Shape {
  return shape.kind === 'line' ? { ...shape, x1: shape.x1 + by, x2: shape.x2 + by } : { ...shape, x: shape.x + by };
}
