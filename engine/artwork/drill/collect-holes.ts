import { boxOf, indexBoxes } from '../geometry/box';
import { groupBy } from '../geometry/groups';
import { between, distance } from '../geometry/point';
import type { Layer } from '../layers/layer';
import { nameWords } from '../layers/names';
import type { ArtworkWarning } from '../warning';
import { warnOfDrill as warn } from './drill-warnings';
import { type Hole, platingIn, type Span, spanIn } from './hole';
import { type DrillFile, holesOfImage, holesOfProgram } from './read-drill-file';
import { readExcellon } from './read-excellon';
import { type Landmarks, settleFormat } from './settle-format';

export interface Drilling {
  /** Each hole once, though several files may list it. */
  readonly holes: readonly Hole[];
  /** False without a drill file, or when holes may be missing. */
  readonly complete: boolean;
  readonly placed: boolean;
  readonly resolution: number | null;
  readonly warnings: readonly ArtworkWarning[];
}

/** Two formats of one drill list round the same hole differently by up to this, in mm. */
const SAME_HOLE = 0.006;
const CORRECTED_PLATING: Partial<Record<Layer['role'], boolean>> = { 'plated-drill': true, 'unplated-drill': false };

export function collectHoles(layers: readonly Layer[], landmarks: Landmarks, copperLayers: number): Drilling {
  const files = readAll(layers, landmarks).map(({ layer, drill }) => {
    const span = drill.span ?? spanInName(layer, copperLayers);
    return { ...drill, file: layer.file, span, holes: drill.holes.map(describedBy(layer, span)) };
  });
  const { holes, conflicts } = withoutRepeats(files.flatMap((file) => file.holes));
  const perFile = (some: readonly Hole[]) => [...groupBy(some, (hole) => hole.file)];
  const steps = files.flatMap(({ resolution }) => resolution ?? []);
  return {
    holes,
    complete: files.length > 0 && files.every((file) => file.complete),
    placed: files.every((file) => file.placed),
    resolution: steps.length > 0 ? Math.max(...steps) : null,
    warnings: [
      ...(files.length === 0 ? [warn('no-drill-file', null)] : []),
      ...files.flatMap((file) => file.warnings),
      ...files.flatMap(({ file, span }) =>
        span ? [warn('partial-span', file, { first: span[0], last: span[1] })] : [],
      ),
      ...perFile(conflicts).map(([file, { length }]) => warn('plating-conflict', file, { count: length })),
      ...perFile(holes.filter((hole) => hole.plated === null)).map(([file]) => warn('plating-unknown', file)),
    ],
  };
}

/** The longest program goes first: its pads settle the format for short files that have none. */
function readAll(layers: readonly Layer[], landmarks: Landmarks): { layer: Layer; drill: DrillFile }[] {
  const programs = layers
    .filter((layer) => layer.format !== 'gerber')
    .map((layer) => ({ layer, program: readExcellon(layer.text) }))
    .sort((a, b) => b.program.steps.length - a.program.steps.length);
  let sibling = null;
  const read = [];
  for (const { layer, program } of programs) {
    const reading = settleFormat(program, landmarks, sibling);
    if (reading.basis !== 'none' && reading.basis !== 'extent') sibling ??= reading;
    read.push({ layer, drill: holesOfProgram(layer.file, program, reading) });
  }
  for (const layer of layers.filter(({ format }) => format === 'gerber')) {
    read.push({ layer, drill: holesOfImage(layer.file, layer.image(), spanIn(layer.fileFunction)) });
  }
  return read;
}

function describedBy(layer: Layer, span: Span | null): (hole: Hole) => Hole {
  const words = nameWords(layer.ownName);
  const stated = platingIn(layer.fileFunction) ?? platingIn(words);
  const use = /\bvias?\b/.test(words) ? 'via' : null;
  return (hole) => ({
    ...hole,
    span,
    use: hole.use ?? use,
    plated: CORRECTED_PLATING[layer.role] ?? hole.plated ?? stated,
  });
}

/** Allegro's `name-1-2.drl`, and KiCad's `name-front-in1.drl`. */
function spanInName({ file }: Layer, copperLayers: number): Span | null {
  const [, ...ends] = /-(\d\d?|front|in\d+)-(\d\d?|back|in\d+)(?:-np)?\.drl$/i.exec(file.toLowerCase()) ?? [];
  const [first = 0, last = 0] = ends.map((end) => {
    if (end === 'front' || end === 'back') return end === 'front' ? 1 : copperLayers;
    return end.startsWith('in') ? Number(end.slice(2)) + 1 : Number(end);
  });
  return first >= 1 && first < last && last <= copperLayers && last - first + 1 < copperLayers ? [first, last] : null;
}

function withoutRepeats(all: readonly Hole[]): { holes: Hole[]; conflicts: Hole[] } {
  const entries = all.map((hole) => ({ hole, box: boxOf([between(hole.from, hole.to)]), repeated: false }));
  const near = indexBoxes(entries);
  const [holes, conflicts]: [Hole[], Hole[]] = [[], []];
  for (const { hole, box, repeated } of entries) {
    if (repeated) continue;
    const twins = near(box, SAME_HOLE).filter((other) => !other.repeated && isSameHole(hole, other.hole));
    for (const twin of twins) twin.repeated = true;
    const platings = new Set(twins.flatMap((twin) => twin.hole.plated ?? []));
    const [plated = null] = platings.size === 1 ? platings : [];
    if (platings.size > 1) conflicts.push(hole);
    holes.push({ ...hole, plated, use: twins.find((twin) => twin.hole.use)?.hole.use ?? null });
  }
  return { holes, conflicts };
}

function isSameHole(a: Hole, b: Hole): boolean {
  const sameEnds = Math.min(distance(a.from, b.from), distance(a.from, b.to)) <= 2 * SAME_HOLE;
  return sameEnds && Math.abs(a.diameter - b.diameter) <= SAME_HOLE && String(a.span) === String(b.span);
}
