export const MICRONS_PER_MM = 1000;

/** Absorbs the error of a binary fraction, so that 80.1 mm is 80100 µm and not 80101. */
const BINARY_NOISE = 1e-6;

export function micronsUp(millimetres: number): number {
  return Math.ceil(millimetres * MICRONS_PER_MM - BINARY_NOISE) + 0; // + 0 turns -0 into 0
}

export function micronsDown(millimetres: number): number {
  return Math.floor(millimetres * MICRONS_PER_MM + BINARY_NOISE);
}

export function millimetres(microns: number): number {
  return microns / MICRONS_PER_MM;
}

export function addMillimetres(first: number, second: number): number {
  return millimetres(Math.round((first + second) * MICRONS_PER_MM));
}
