import type { CuttingProblem, PanelSize } from '../problem';
import { largestPanel } from './panel-limits';
import { MICRONS_PER_MM, micronsUp } from './scale';

// Looked up once: in a sandbox such as jest's, each use of a global is slow.
const { floor, max, min } = Math;

/** How units may be laid in a panel. */
export interface FillStyle {
  readonly usualBorders: boolean;
  readonly turnUnits: boolean;
}

/** Pitches and margins are in µm. A pitch is a unit's side plus the gap, so units pack as if there were no gaps. */
export interface Fill {
  readonly longPitch: number;
  readonly shortPitch: number;
  /** What the borders take from the panel's long side, less the one gap that the last unit does not need. */
  readonly longMargin: number;
  readonly shortMargin: number;
  readonly turnUnits: boolean;
  readonly cap: PanelSize;
  readonly minArea: number;
}

/** Bounds the work on microscopic units, where one more split gains nothing that matters. */
export const MOST_STRIPS = 200;

export function panelFill(problem: CuttingProblem, style: FillStyle): Fill {
  const { unit, borders } = problem;
  const gap = micronsUp(problem.gap);
  const pitch = (side: number) => max(1, micronsUp(side)) + gap;
  const margin = (edge: 'longEdge' | 'shortEdge') =>
    2 * micronsUp(max(borders.least[edge], style.usualBorders ? borders.usual[edge] : 0)) - gap;
  return {
    longPitch: pitch(max(unit.length, unit.width)),
    shortPitch: pitch(min(unit.length, unit.width)),
    longMargin: margin('shortEdge'),
    shortMargin: margin('longEdge'),
    turnUnits: style.turnUnits && unit.length !== unit.width,
    cap: largestPanel(problem),
    minArea: problem.minPanelArea,
  };
}

/** A quick bound on `unitsOnPanel`. */
export function unitsByArea(fill: Fill, long: number, short: number): number {
  const area = (long * MICRONS_PER_MM - fill.longMargin) * (short * MICRONS_PER_MM - fill.shortMargin);
  return floor(area / (fill.longPitch * fill.shortPitch));
}

/** The most units on a panel of this size, within the cap: one grid, or two turned against each other. */
export function unitsOnPanel(fill: Fill, long: number, short: number): number {
  if (long * short < fill.minArea) return 0;
  const { longPitch, shortPitch } = fill;
  const x = long * MICRONS_PER_MM - fill.longMargin;
  const y = short * MICRONS_PER_MM - fill.shortMargin;
  if (x < shortPitch || y < shortPitch) return 0;
  const longInX = floor(x / longPitch);
  const longInY = floor(y / longPitch);
  const shortInX = floor(x / shortPitch);
  const shortInY = floor(y / shortPitch);
  let most = max(longInX * shortInY, shortInX * longInY);
  if (!fill.turnUnits || longInX === 0 || longInY === 0) return most;
  for (let strips = min(longInX, MOST_STRIPS); strips > 0; strips--) {
    most = max(most, strips * shortInY + floor((x - strips * longPitch) / shortPitch) * longInY);
  }
  for (let strips = min(longInY, MOST_STRIPS); strips > 0; strips--) {
    most = max(most, strips * shortInX + floor((y - strips * longPitch) / shortPitch) * longInX);
  }
  return most;
}
