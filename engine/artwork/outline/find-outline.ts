import { areaOf, type Box, boxOf, heightOf, sameBox, widthOf } from '../geometry/box';
import { groupBy } from '../geometry/groups';
import { between, flanks, type Path, roundMm, segmentsOf } from '../geometry/point';
import { isDraw } from '../gerber/image';
import { isCopper, type Layer } from '../layers/layer';
import { OUTLINE_RANK } from '../layers/names';
import { Film } from '../measure/film';
import type { ArtworkWarning } from '../warning';
import { findLoops } from './loops';
import { closedOutline, openOutline, type Outline, outlineAmong, SAME_SIZE, surrounds } from './outline';
import { warnOfOutline as warn } from './outline-warnings';

/** `pads` are the flashes of the outer copper, which tell the board from frames, logos and cut-outs. */
export function findOutline(
  layers: readonly Layer[],
  pads: Path,
): { outline: Outline | null; warnings: ArtworkWarning[] } {
  const rankOf = ({ outlineRank }: Layer) => outlineRank ?? Infinity;
  const candidates = layers.filter((layer) => rankOf(layer) < Infinity).sort((a, b) => rankOf(a) - rankOf(b));
  const likely = candidates.filter((layer) => rankOf(layer) < OUTLINE_RANK.onOtherLayer);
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

/** Some tools plot the outline on every film instead: one free-standing line, the same in two files or more. */
function repeatedOutline(layers: readonly Layer[], pads: Path): Outline | null {
  const films = layers.filter(({ format, image }) => format === 'gerber' && image().sound);
  const found = films.flatMap((layer) =>
    [...groupBy(layer.image().marks.filter(isDraw), ({ width }) => width)].flatMap(([width, draws]) => {
      const paths = draws.map(({ path }) => path);
      const outline = surrounds(boxOf(paths.flat()), pads) && outlineAmong(findLoops(paths), [], layer, pads);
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
