import { Inflate } from 'fflate';
import { crc32 } from '../crc32';

export const STORED = 0;
export const DEFLATED = 8;
/** Deflate expands at most about a thousandfold, so one step past a false size stays cheap. */
const INFLATE_STEP = 64 * 1024;
const MAX_IDLE_STEPS = 2;

export interface Packed {
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packed: readonly Uint8Array[];
}

/** Undefined unless the content has the stated size and checksum. */
export function unpackEntry({ method, crc, size, packed }: Packed): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  let filled = 0;
  // Throws at once where an entry understates its size.
  const take = (chunk: Uint8Array) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  };
  try {
    if (method === STORED) packed.forEach(take);
    if (method === DEFLATED) inflate(packed, take);
  } catch {
    return undefined;
  }
  return filled === size && crc32(bytes) === crc ? bytes : undefined;
}

function inflate(pieces: readonly Uint8Array[], take: (chunk: Uint8Array) => void): void {
  let idleBytes = 0;
  const inflater = new Inflate((chunk) => {
    if (chunk.length > 0) idleBytes = 0;
    take(chunk);
  });
  for (const packed of pieces) {
    for (let at = 0; at < packed.length && idleBytes <= MAX_IDLE_STEPS * INFLATE_STEP; at += INFLATE_STEP) {
      const step = packed.subarray(at, at + INFLATE_STEP);
      idleBytes += step.length;
      inflater.push(step);
    }
  }
}
