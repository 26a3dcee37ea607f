import { boxAround, boxOf, indexBoxes, widthOf } from '../geometry/box';
import { boxOfFigure } from '../geometry/figure';
import { distance, encloses, ORIGIN, type Point } from '../geometry/point';
import { type Flash, type GerberImage, isDraw, isFlash } from '../gerber/image';
import { type ArtworkWarning, warningsOf } from '../warning';
import type { Layer } from './layer';

const warn = warningsOf({
  'copper-by-geometry': {
    en: '{file} names no layer. It was taken as copper because its traces end on pads; check its side.',
    zh: '{file} 未标明图层。因其线路连接焊盘，已按线路层处理，请核对其层别。',
  },
  'plane-by-geometry': {
    en: '{file} was read as a negative plane, because it shows clearances and thermals at the holes. Correct it if it is positive.',
    zh: '{file} 在孔位处为隔离盘和热焊盘，已按负片处理。若为正片，请手动更正。',
  },
});

interface Revised {
  readonly layers: readonly Layer[];
  readonly warnings: readonly ArtworkWarning[];
}

const ON_CENTRE = 0.03;
/** A clearance is wider than the outer pad on the same hole by at least this, in mm. */
const WIDER = 0.15;

const sizeOf = ({ figures }: Flash) => widthOf(boxAround(figures.map(boxOfFigure)));

function flashFinder(image: GerberImage) {
  const near = indexBoxes(image.marks.filter(isFlash).map((flash) => ({ flash, box: boxOf([flash.at]) })));
  return (point: Point) => near(boxOf([point]), ON_CENTRE)[0]?.flash;
}

/** Unnamed files whose traces end on their own pads are copper. Masks have no traces, and legends no pads. */
export function findUnnamedCopper(layers: readonly Layer[]): Revised {
  const found = layers.filter(({ evidence, image }) => evidence === 'none' && hasRoutedPads(image()));
  return {
    layers: layers.map((layer) => {
      if (!found.includes(layer)) return layer;
      const position = layers.some(({ role }) => role === 'top') ? 2 : 1;
      return { ...layer, role: 'inner', sideUnknown: true, position, evidence: 'content' };
    }),
    warnings: found.map(({ file }) => warn('copper-by-geometry', file)),
  };
}

function hasRoutedPads(image: GerberImage): boolean {
  const flashAt = flashFinder(image);
  const routed = image.marks.filter(isDraw).flatMap(({ path, width }) => {
    const [first, last] = [path[0], path.at(-1)].map((end) => end && flashAt(end));
    const pad = first === last ? undefined : (first ?? last);
    // A painted opening also ends on a flash, but is as wide as it, or stays inside it.
    const [start = ORIGIN, end = ORIGIN] = [path[0], path.at(-1)];
    return pad && width < 0.8 * sizeOf(pad) && distance(start, end) > sizeOf(pad) ? [pad] : [];
  });
  const count = new Set(routed).size;
  return count >= 2 && count >= image.marks.filter(isFlash).length / 10;
}

/** Old tools plot a plane in negative without saying so. It shows by having no pour, and voids where pads would be. */
export function findUnstatedPlanes(copper: readonly Layer[]): Revised {
  const outer = copper[0] && copper.length > 2 ? flashFinder(copper[0].image()) : null;
  const isOpen = ({ role, evidence, text }: Layer) =>
    role === 'inner' && evidence !== 'user' && !text.includes('FilePolarity');
  const planes = copper.filter((layer) => outer && isOpen(layer) && looksNegative(layer.image(), outer));
  return {
    layers: copper.map((layer) => (planes.includes(layer) ? { ...layer, role: 'plane' } : layer)),
    warnings: planes.map(({ file }) => warn('plane-by-geometry', file)),
  };
}

function looksNegative(image: GerberImage, outerFlashAt: ReturnType<typeof flashFinder>): boolean {
  if (image.negative || image.marks.some(({ dark }) => !dark) || hasRoutedPads(image)) return false;
  const flashes = image.marks.filter(isFlash);

  const regions = image.marks.flatMap((mark) => (mark.kind === 'region' ? mark.figures : []));
  const isPoured = regions.some(
    (region) => widthOf(boxOfFigure(region)) > widthOf(boxOf(flashes.map(({ at }) => at))) / 2,
  );
  if (isPoured || image.marks.filter(isDraw).length > 5 * flashes.length + 100) return false;
  const pairs = flashes.flatMap((flash) => [outerFlashAt(flash.at) ?? []].flat().map((pad) => ({ flash, pad })));
  const isThermal = ({ figures, at }: Flash) =>
    figures.length > 1 && figures.every((figure) => figure.kind === 'area' && !encloses(figure.rings[0] ?? [], at));
  const voids = pairs.filter(({ flash, pad }) => sizeOf(flash) >= sizeOf(pad) + WIDER);
  return pairs.some(({ flash }) => isThermal(flash)) || (voids.length >= 3 && voids.length >= 0.7 * pairs.length);
}
