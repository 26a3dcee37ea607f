import { type Box, boxOf, type BoxSearch, indexBoxes } from '../geometry/box';
import { subtract } from '../geometry/clip';
import { boxOfFigure, type Figure } from '../geometry/figure';
import { distanceToPath } from '../geometry/gap';
import type { Joinable } from '../geometry/groups';
import { insideTest } from '../geometry/inside';
import type { Point } from '../geometry/point';
import type { Mark } from '../gerber/image';

/** What is left of one dark figure. Patches may overlap: a layer is never merged, because that is the slow part. */
export interface Patch extends Joinable {
  readonly figure: Figure;
  readonly mark: Mark;
  readonly box: Box;
}

/** The final image of a layer. */
export class Film {
  readonly patches: readonly Patch[];
  readonly near: BoxSearch<Patch>;
  private readonly insideTests = new Map<Patch, (point: Point) => boolean>();

  constructor(marks: readonly Mark[]) {
    this.patches = expose(marks);
    this.near = indexBoxes(this.patches);
  }

  patchesAt(point: Point): Patch[] {
    return this.near(boxOf([point])).filter((patch) => this.contains(patch, point));
  }

  covers(point: Point): boolean {
    return this.near(boxOf([point])).some((patch) => this.contains(patch, point));
  }

  contains(patch: Patch, point: Point): boolean {
    const { figure } = patch;
    if (figure.kind === 'stroke') return distanceToPath(point, figure.path) <= figure.radius;
    let test = this.insideTests.get(patch);
    if (!test) this.insideTests.set(patch, (test = insideTest(figure.rings, patch.box)));
    return test(point);
  }
}

/** Only the figures that a later clear mark reaches go through the clipper. */
function expose(marks: readonly Mark[]): Patch[] {
  const clearNear = indexBoxes(
    marks.flatMap((mark, order) =>
      mark.dark ? [] : mark.figures.map((figure) => ({ figure, order, box: boxOfFigure(figure) })),
    ),
  );
  const patches: Patch[] = [];
  marks.forEach((mark, order) => {
    for (const figure of mark.dark ? mark.figures : []) {
      const box = boxOfFigure(figure);
      const cutters = clearNear(box).filter((clear) => clear.order > order);
      if (cutters.length === 0) patches.push({ figure, mark, box, joined: null });
      else {
        for (const rest of subtract(
          [figure],
          cutters.map((clear) => clear.figure),
        )) {
          patches.push({ figure: rest, mark, box: boxOfFigure(rest), joined: null });
        }
      }
    }
  });
  return patches;
}
