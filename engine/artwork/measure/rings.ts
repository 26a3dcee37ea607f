import { type Hole, isSlot } from '../drill/hole';
import { TURN } from '../geometry/figure';
import { distanceToPath } from '../geometry/gap';
import { between, type Point, polar } from '../geometry/point';
import type { Film, Patch } from './film';

/** A flash with less ring than this may be only a centre mark inside a painted pad, so the copper is probed. */
const CONVINCING_RING = 0.05;
/** Copper that goes on this far all round is a plane, not a pad. */
const WIDEST_PROBED_RING = 1;
const DIRECTIONS = 48;
const PROBE_STEP = 0.05;
/** A pad this close to the size of its hole is drilled away. */
const DRILLED_AWAY = 0.005;

/**
 * From the hole's wall to the edge of its pad: 0 where the hole breaks out, Infinity in solid copper without a pad,
 * and null where no copper is left around it.
 */
export function ringOf(hole: Hole, film: Film): number | null {
  const centres = isSlot(hole) ? [hole.from, between(hole.from, hole.to), hole.to] : [hole.from];
  const rings = centres.map((centre) => ringAround(centre, hole.diameter / 2, film));
  return rings.every((ring) => ring === null) ? null : Math.min(...rings.map((ring) => ring ?? 0));
}

function ringAround(centre: Point, radius: number, film: Film): number | null {
  const patches = film.patchesAt(centre);
  const ringIn = (some: readonly Patch[]) => Math.max(0, ...some.map((patch) => depthIn(patch, centre) - radius));
  const inFlash = ringIn(patches.filter(({ mark }) => mark.kind === 'flash'));
  if (inFlash >= CONVINCING_RING) return inFlash;
  const known = ringIn(patches);
  if (known >= WIDEST_PROBED_RING) return Infinity;
  const angles = Array.from({ length: DIRECTIONS }, (_, at) => (TURN * at) / DIRECTIONS);
  if (known <= DRILLED_AWAY) {
    const covered = angles.filter((angle) => film.covers(polar(centre, radius + DRILLED_AWAY, angle))).length;
    if (covered < DIRECTIONS) return covered === 0 ? null : 0;
  }
  return probe(Math.max(known, DRILLED_AWAY), (ring) =>
    angles.every((angle) => film.covers(polar(centre, radius + ring, angle))),
  );
}

/** Widens the ring in steps too short to jump a gap, then halves the last step. */
function probe(known: number, isWhole: (ring: number) => boolean): number {
  let whole = known;
  if (!isWhole(whole + 0.001)) return whole;
  while (isWhole(whole + PROBE_STEP)) if ((whole += PROBE_STEP) >= WIDEST_PROBED_RING) return Infinity;
  for (let step = PROBE_STEP / 2; step > 0.0001; step /= 2) if (isWhole(whole + step)) whole += step;
  return whole;
}

function depthIn({ figure }: Patch, point: Point): number {
  if (figure.kind === 'stroke') return figure.radius - distanceToPath(point, figure.path);
  return figure.rings.reduce((least, ring) => Math.min(least, distanceToPath(point, ring)), Infinity);
}
