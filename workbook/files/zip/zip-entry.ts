import { Deflate, Inflate } from 'fflate';
import { crc32 } from '../../../engine/crc32';
import { damaged } from '../file-error';

/** A file in a zip, still packed, so that it can be copied to another zip as it is. */
export interface ZipEntry {
  readonly name: string;
  /** The name as stored, in whichever encoding the flags say. */
  readonly nameBytes: Uint8Array;
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packed: readonly Uint8Array[];
}

export const UTF8_NAME = 0x800;
const STORED = 0;
const DEFLATED = 8;
/** Deflate expands at most about a thousandfold, so one step past a false size stays cheap. */
const INFLATE_STEP = 64 * 1024;
const MAX_IDLE_STEPS = 2;
const DEFLATE_STEP = 256 * 1024;

export function unpack(entry: ZipEntry): Uint8Array {
  const bytes = new Uint8Array(entry.size);
  let filled = 0;
  const take = (chunk: Uint8Array) => {
    if (filled + chunk.length > bytes.length) throw damaged(entry.name);
    bytes.set(chunk, filled);
    filled += chunk.length;
  };
  if (entry.method === STORED) entry.packed.forEach(take);
  if (entry.method === DEFLATED) inflate(entry, take);
  if (filled !== entry.size || crc32(bytes) !== entry.crc) throw damaged(entry.name);
  return bytes;
}

function inflate(entry: ZipEntry, take: (chunk: Uint8Array) => void): void {
  let idleBytes = 0;
  const inflater = new Inflate((chunk) => {
    if (chunk.length > 0) idleBytes = 0;
    take(chunk);
  });
  try {
    for (const packed of entry.packed) {
      for (let at = 0; at < packed.length && idleBytes <= MAX_IDLE_STEPS * INFLATE_STEP; at += INFLATE_STEP) {
        const step = packed.subarray(at, at + INFLATE_STEP);
        idleBytes += step.length;
        inflater.push(step);
      }
    }
  } catch {
    throw damaged(entry.name);
  }
}

/** Packs text as it comes, so a large sheet is never whole in memory. How it is cut does not change the bytes. */
export function pack(name: string, pieces: Iterable<string>): ZipEntry {
  const encoder = new TextEncoder();
  const packed: Uint8Array[] = [];
  const deflater = new Deflate({ level: 1 }, (chunk) => packed.push(chunk));
  const buffer = new Uint8Array(DEFLATE_STEP);
  let [crc, size, filled] = [0, 0, 0];
  const flush = (last: boolean) => {
    const bytes = buffer.subarray(0, filled);
    crc = crc32(bytes, crc);
    size += filled;
    filled = 0;
    deflater.push(bytes, last);
  };
  for (let piece of pieces) {
    for (;;) {
      const { read, written } = encoder.encodeInto(piece, buffer.subarray(filled));
      filled += written;
      if (read === piece.length) break;
      piece = piece.slice(read);
      flush(false);
    }
  }
  flush(true);
  const nameBytes = encoder.encode(name);
  const flags = nameBytes.length === name.length ? 0 : UTF8_NAME;
  return { name, nameBytes, flags, method: DEFLATED, crc, size, packed };
}
