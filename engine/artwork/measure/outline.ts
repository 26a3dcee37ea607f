import { areaOf, type Box, boxAround, boxOf, cornersOf, heightOf, holds, sameBox, widthOf } from '../geometry/box';
import { borderOf } from '../geometry/figure';
import { groupBy } from '../geometry/groups';
import { between, flanks, type Path, roundMm, segmentsOf, signedArea } from '../geometry/point';
import { isDraw } from '../gerber/image';
import { isCopper, type Layer } from '../layers/layer';
import { OUTLINE_RANK } from '../layers/names';
import { type ArtworkWarning, warningsOf } from '../warning';
import { Film, insideTest } from './film';
import { findLoops, type Loop } from './loops';

const warn = warningsOf({
  'no-outline': {
    en: 'The package has no board outline, so the size and the distances to the edge are unknown. Ask the customer for it.',
    zh: '资料包内没有外形，尺寸及到板边的距离未知。请向客户索取。',
  },
  'outline-unusable': {
    en: '{file} holds no outline that goes around the board.',
    zh: '{file} 中没有包围整板的外形线。',
  },
  'outline-open': {
    en: 'The outline in {file} is not closed. The size is the extent of all its lines, dimension marks included; check it.',
    zh: '{file} 的外形未闭合。尺寸取其全部线条的范围（含尺寸标注），请核对。',
  },
  'outline-borrowed': {
    en: 'There is no outline file. The outline was taken from the line around the board in {file}; check it.',
    zh: '没有外形文件，外形取自 {file} 中包围整板的线条，请核对。',
  },
  'outline-several': {
    en: '{file} outlines {count} separate boards. The size spans them all.',
    zh: '{file} 含 {count} 个独立的外形，尺寸为其总范围。',
  },
  'outline-frame': {
    en: '{file} has a frame well outside the board, which was not taken as the outline.',
    zh: '{file} 在板外较远处有图框，未作为外形。',
  },
  'outline-disputed': {
    en: '{file} shows a different outline, {width} x {height} mm. {kept} was used.',
    zh: '{file} 的外形不同（{width} x {height} mm），已采用 {kept}。',
  },
});

export interface Outline {
  readonly layer: Layer;
  readonly box: Box;
  /** One ring for each board. */
  readonly boards: readonly Path[];
  /** Closed figures inside a board: cut-outs, or lettering. */
  readonly inside: readonly Loop[];
  readonly warnings: readonly ArtworkWarning[];
}

/** The share of the pads that an outline must go around; edge fingers and coupons may lie outside. */
const MOST_PADS = 0.8;
/** A loop this much larger than one that holds every pad, in mm, is a drawing frame and not a panel rail. */
const FRAME_MARGIN = 40;
const SAME_SIZE = 0.1;
const SMALLEST_BOARD = 1;

/** `pads` are the flashes of the outer copper, which tell the board from frames, logos and cut-outs. */
export function findOutline(
  layers: readonly Layer[],
  pads: Path,
): { outline: Outline | null; warnings: ArtworkWarning[] } {
  const rankOf = ({ outlineRank }: Layer) => outlineRank ?? Infinity;
  const candidates = layers.filter((layer) => rankOf(layer) < Infinity).sort((a, b) => rankOf(a) - rankOf(b));
  const likely = candidates.filter((layer) => rankOf(layer) < OUTLINE_RANK.mechanical);
  const sound = (some: readonly Layer[]) => some.filter((layer) => layer.image().sound);
  const closedIn = (some: readonly Layer[]) => sound(some).flatMap((layer) => closedOutline(layer, pads) ?? []);
  const [best, ...rivals] = closedIn(likely);
  const outline =
    best ??
    sound(likely).flatMap((layer) => openOutline(layer, pads) ?? [])[0] ??
    closedIn(candidates.slice(likely.length)).map(borrowed)[0] ??
    repeatedOutline(layers, pads);
  const unusable = likely.flatMap(({ file, image }) =>
    image().sound ? [warn('outline-unusable', file)] : image().warnings,
  );
  if (!outline) return { outline: null, warnings: [...unusable, warn('no-outline', null)] };
  const disputes = rivals
    .filter(({ box }) => !sameBox(box, outline.box, SAME_SIZE) && outline.layer.evidence !== 'user')
    .map(({ layer, box }) => warn('outline-disputed', layer.file, { ...sizeOf(box), kept: outline.layer.file }));
  return { outline, warnings: [...(likely.includes(outline.layer) ? [] : unusable), ...outline.warnings, ...disputes] };
}

export const sizeOf = (box: Box) => ({ width: roundMm(widthOf(box), 3), height: roundMm(heightOf(box), 3) });

const borrowed = (outline: Outline): Outline => ({
  ...outline,
  warnings: [warn('outline-borrowed', outline.layer.file)],
});
const drawnPaths = (layer: Layer) =>
  layer
    .image()
    .marks.filter(isDraw)
    .map(({ path }) => path);

/** By the box, because half holes and edge pads sit on the line itself. */
function shareWithin(boxes: readonly Box[], pads: Path): number {
  return pads.length === 0 ? 1 : pads.filter((pad) => boxes.some((box) => holds(box, pad, 0.5))).length / pads.length;
}

/** Drawn lines come first: Altium adds filled regions for milling that overhang them. */
function closedOutline(layer: Layer, pads: Path): Outline | null {
  const drawn = findLoops(drawnPaths(layer));
  const rings = layer.image().marks.flatMap((mark) => (mark.kind === 'region' ? mark.figures.map(borderOf) : []));
  const filled = rings.map((ring) => ({ ring, box: boxOf(ring) }));
  return outlineAmong(drawn, filled, layer, pads) ?? outlineAmong(filled, drawn, layer, pads);
}

function outlineAmong(loops: readonly Loop[], others: readonly Loop[], layer: Layer, pads: Path): Outline | null {
  const large = loops
    .filter(({ box, ring }) => Math.min(widthOf(box), heightOf(box), Math.abs(signedArea(ring))) >= SMALLEST_BOARD)
    .sort((a, b) => areaOf(b.box) - areaOf(a.box));
  const populated =
    pads.length > 0 ? large.filter(({ box }) => pads.some((pad) => holds(box, pad))) : large.slice(0, 1);
  const isFrame = (outer: Loop) =>
    populated.some(
      ({ box }) =>
        widthOf(outer.box) + heightOf(outer.box) - widthOf(box) - heightOf(box) > 2 * FRAME_MARGIN &&
        shareWithin([box], pads) === 1,
    );
  const boards: Loop[] = [];
  for (const loop of populated.filter((candidate) => !isFrame(candidate))) {
    if (!boards.some((board) => cornersOf(loop.box).every((corner) => holds(board.box, corner, SAME_SIZE))))
      boards.push(loop);
  }
  if (
    boards.length === 0 ||
    shareWithin(
      boards.map(({ box }) => box),
      pads,
    ) < MOST_PADS
  )
    return null;
  const box = boxAround(boards.map((board) => board.box));
  const isInside = insideTest(
    boards.map(({ ring }) => ring),
    box,
  );
  return {
    layer,
    box,
    boards: boards.map(({ ring }) => ring),
    inside: [...loops, ...others].filter(
      (loop) => !boards.includes(loop) && loop.ring.filter(isInside).length > loop.ring.length / 2,
    ),
    warnings: [
      ...(boards.length > 1 ? [warn('outline-several', layer.file, { count: boards.length })] : []),
      ...(populated.some(isFrame) ? [warn('outline-frame', layer.file)] : []),
    ],
  };
}

/** Without a closed line there is a size but no edge to measure from. */
function openOutline(layer: Layer, pads: Path): Outline | null {
  const box = boxOf(drawnPaths(layer).flat());
  if (!(Math.min(widthOf(box), heightOf(box)) >= SMALLEST_BOARD) || shareWithin([box], pads) < MOST_PADS) return null;
  return { layer, box, boards: [], inside: [], warnings: [warn('outline-open', layer.file)] };
}

/** Some tools plot the outline on every film instead: one free-standing line, the same in two files or more. */
function repeatedOutline(layers: readonly Layer[], pads: Path): Outline | null {
  const films = layers.filter(({ format, image }) => format === 'gerber' && image().sound);
  const found = films.flatMap((layer) =>
    [...groupBy(layer.image().marks.filter(isDraw), ({ width }) => width)].flatMap(([width, draws]) => {
      const paths = draws.map(({ path }) => path);
      const outline =
        shareWithin([boxOf(paths.flat())], pads) >= MOST_PADS && outlineAmong(findLoops(paths), [], layer, pads);
      return outline && outline.boards.length === 1 ? [{ outline, width }] : [];
    }),
  );
  const chosen = found
    .filter(({ outline: one }) =>
      found.some(({ outline: other }) => other.layer !== one.layer && sameBox(one.box, other.box, 0.01)),
    )
    .sort(
      (a, b) =>
        Math.round(areaOf(b.outline.box) - areaOf(a.outline.box)) ||
        Number(isCopper(b.outline.layer.role)) - Number(isCopper(a.outline.layer.role)),
    )
    .find(({ outline, width }) => standsFree(outline, width));
  return chosen && pads.length > 0 ? { ...borrowed(chosen.outline), inside: [] } : null;
}

/** The border of a pour is a repeated loop too, but it has copper on its inner side. */
function standsFree({ layer, boards }: Outline, width: number): boolean {
  const film = new Film(layer.image().marks);
  const segments = boards.flatMap(segmentsOf);
  const bare = segments.filter(
    ([a, b]) => !flanks(a, b, between(a, b), width / 2 + 0.02).some((point) => film.covers(point)),
  );
  return bare.length >= 0.7 * segments.length;
}
