import { type Box, boxOf, heightOf, holds, indexBoxes, widthOf } from '../geometry/box';
import { between, distance, ORIGIN, type Path, type Point } from '../geometry/point';
import { formatsAgreeingWith, type NumberFormat } from './number-format';
import type { DrillProgram } from './read-excellon';
import { runProgram } from './run-program';

/** What the Gerber files show of where holes belong. */
export interface Landmarks {
  readonly pads: Path;
  readonly isPad: (point: Point) => boolean;
  /** null without any copper or outline. */
  readonly extent: Box | null;
}

export interface Reading {
  readonly format: NumberFormat;
  /** Added to every hole, where the drill file has its own origin. */
  readonly shift: Point;
  /** What settled it. `contradicted`: the pads prove the stated format wrong. `none`: the positions are not known. */
  readonly basis: 'stated' | 'pads' | 'contradicted' | 'extent' | 'none';
}

const ON_PAD = 0.06;
const SAMPLE = 300;
/** Shares of the holes. Unplated holes and painted pads have no flash, so not all need sit on one. */
const [SOME, MOST] = [0.3, 0.8];
/** Fewer holes than this would fit some row of pads by chance. */
const FEWEST_FOR_SHIFT = 4;

export function landmarksOf(pads: Path, extent: Box | null): Landmarks {
  const near = indexBoxes(pads.map((pad) => ({ box: boxOf([pad]) })));
  return { pads, extent, isPad: (point) => near(boxOf([point]), ON_PAD).length > 0 };
}

/** `sibling` is the reading of another drill file of the package that its pads confirmed. */
export function settleFormat(program: DrillProgram, landmarks: Landmarks, sibling: Reading | null): Reading {
  const trial = (format: NumberFormat, shift = ORIGIN) => tryFormat(program, format, shift, landmarks);
  const formats = formatsAgreeingWith(program.stated);
  const trials = formats.map((format) => trial(format));
  const [likeliest = trial({ unit: 'inch', kept: 'trailing', integers: 2, decimals: 4 })] = trials;
  const isStated = trials.every(({ points }) => samePlaces(points, likeliest.points));
  const best = mostOnPads(trials) ?? likeliest;
  if (best.onPads >= SOME) return { ...best.reading, basis: isStated ? 'stated' : 'pads' };

  const inherited = sibling && trials.find(({ reading }) => sameFormat(reading.format, sibling.format));
  const likeSibling = sibling && trial((inherited ?? likeliest).reading.format, sibling.shift);
  if (likeSibling?.inside && (inherited || isStated))
    return { ...likeSibling.reading, basis: isStated ? 'stated' : 'extent' };

  const other = mostOnPads(formatsAgreeingWith({}).map((format) => trial(format)));
  if (other && other.onPads >= MOST && other.points.length > 1) return { ...other.reading, basis: 'contradicted' };

  for (const { reading, points } of trials) {
    const shift = shiftOntoPads(points, landmarks);
    if (shift) return { format: reading.format, shift, basis: 'pads' };
  }
  if (isStated) return { ...likeliest.reading, basis: likeliest.inside || !landmarks.extent ? 'stated' : 'none' };
  // Too small a scale also fits on the board, so of the readings that fit, the widest is taken.
  const [widest] = trials.filter(({ inside }) => inside).sort((a, b) => b.reach - a.reach);
  return { ...(widest ?? likeliest).reading, basis: widest ? 'extent' : 'none' };
}

type Trial = ReturnType<typeof tryFormat>;

function tryFormat({ steps }: DrillProgram, format: NumberFormat, shift: Point, { isPad, extent }: Landmarks) {
  const points = runProgram(steps, format, SAMPLE).cuts.map(({ from, to }) => moved(between(from, to), shift));
  // A wrong scale can gather every hole on one pad; such holes count once.
  const landed = new Set(points.filter(isPad).map(({ x, y }) => `${Math.round(x * 5)},${Math.round(y * 5)}`));
  return {
    reading: { format, shift },
    points,
    onPads: landed.size / Math.max(1, points.length),
    inside: extent !== null && points.filter((point) => holds(extent, point, 1)).length >= MOST * points.length,
    reach: points.reduce((sum, point) => sum + distance(ORIGIN, point), 0),
  };
}

const moved = (point: Point, shift: Point) => ({ x: point.x + shift.x, y: point.y + shift.y });
const mostOnPads = (trials: readonly Trial[]) => trials.toSorted((a, b) => b.onPads - a.onPads)[0];
const samePlaces = (a: Path, b: Path) => a.every((point, at) => distance(point, b[at] ?? point) < 1e-6);
const sameFormat = (a: NumberFormat, b: NumberFormat) =>
  a.unit === b.unit && a.kept === b.kept && a.integers === b.integers && a.decimals === b.decimals;

/** Tries laying one hole on each pad in turn, and keeps the shift that lands the most others too. */
function shiftOntoPads(points: Path, { pads, isPad, extent }: Landmarks): Point | null {
  const spread = boxOf(points);
  const size = Math.max(widthOf(spread), heightOf(spread));
  if (points.length < FEWEST_FOR_SHIFT || !extent) return null;
  const board = Math.max(widthOf(extent), heightOf(extent));
  if (size > board + 1 || size < board / 8) return null;
  const every = (count: number) => points.filter((_, at) => at % Math.ceil(points.length / count) === 0);
  const probes = every(8);
  let best: { shift: Point; landed: number } | null = null;
  for (const anchor of every(3)) {
    for (const pad of pads) {
      const shift = { x: pad.x - anchor.x, y: pad.y - anchor.y };
      if (!probes.every((point) => holds(extent, moved(point, shift), 1))) continue;
      if (probes.filter((point) => isPad(moved(point, shift))).length < probes.length * 0.6) continue;
      const landed = points.filter((point) => isPad(moved(point, shift))).length;
      if (landed >= MOST * points.length && landed > (best?.landed ?? 0)) best = { shift, landed };
    }
  }
  return best?.shift ?? null;
}
