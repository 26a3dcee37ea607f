// Lists a zip without unpacking it. fflate's own reader gives neither the packed bytes nor the checksums.
import { damaged, fileError } from '../file-error';
import { MAX_BYTES, MAX_PARTS, MEGABYTE } from '../limits';
import type { ZipEntry } from './zip-entry';

export const LOCAL_HEADER = { signature: 0x04034b50, bytes: 30 };
export const CENTRAL_HEADER = { signature: 0x02014b50, bytes: 46 };
export const END_RECORD = { signature: 0x06054b50, bytes: 22 };
const ZIP64_LOCATOR = { signature: 0x07064b50, bytes: 20 };
const ZIP64_FIELD = 1;
const SEE_ZIP64 = 0xffffffff;
const MAX_COMMENT = 0xffff;
const ENCRYPTED = 1;

export function looksLikeZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 0) <= 7;
}

export function readZip(bytes: Uint8Array): ZipEntry[] {
  try {
    return readDirectory(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (error) {
    // An offset in a header points outside the file.
    throw error instanceof RangeError ? damaged('zip') : error;
  }
}

function readDirectory(view: DataView): ZipEntry[] {
  const { count, start } = findDirectory(view);
  if (count > MAX_PARTS) throw fileError('too-complex');
  const entries: ZipEntry[] = [];
  let [at, unpackedBytes, packedBytes] = [start, 0, 0];
  while (entries.length < count) {
    const { entry, next } = readEntry(view, at);
    unpackedBytes += entry.size;
    packedBytes += entry.packed[0]?.length ?? 0;
    if (unpackedBytes > MAX_BYTES) throw fileError('file-too-large', { limit: MAX_BYTES / MEGABYTE });
    // Entries that share their bytes would swell the copy that we save.
    if (packedBytes > view.byteLength) throw damaged(entry.name);
    entries.push(entry);
    at = next;
  }
  return entries;
}

function findDirectory(view: DataView): { count: number; start: number } {
  const last = view.byteLength - END_RECORD.bytes;
  for (let at = last; at >= Math.max(0, last - MAX_COMMENT); at--) {
    if (view.getUint32(at, true) !== END_RECORD.signature) continue;
    const locator = at - ZIP64_LOCATOR.bytes;
    if (locator < 0 || view.getUint32(locator, true) !== ZIP64_LOCATOR.signature) {
      return { count: view.getUint16(at + 10, true), start: view.getUint32(at + 16, true) };
    }
    const record = uint64(view, locator + 8);
    return { count: uint64(view, record + 32), start: uint64(view, record + 48) };
  }
  throw fileError('truncated-file');
}

function readEntry(view: DataView, at: number): { entry: ZipEntry; next: number } {
  if (view.getUint32(at, true) !== CENTRAL_HEADER.signature) throw damaged('zip');
  const flags = view.getUint16(at + 8, true);
  if (flags & ENCRYPTED) throw fileError('password-protected');
  const nameBytes = slice(view, at + CENTRAL_HEADER.bytes, view.getUint16(at + 28, true));
  const extraStart = at + CENTRAL_HEADER.bytes + nameBytes.length;
  const extraEnd = extraStart + view.getUint16(at + 30, true);
  const widen = zip64Values(view, extraStart, extraEnd);
  const size = widen(view.getUint32(at + 24, true));
  const packedSize = widen(view.getUint32(at + 20, true));
  const local = widen(view.getUint32(at + 42, true));
  if (view.getUint32(local, true) !== LOCAL_HEADER.signature) throw damaged('zip');
  const dataStart = local + LOCAL_HEADER.bytes + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
  const entry = {
    name: new TextDecoder().decode(nameBytes),
    nameBytes,
    flags,
    method: view.getUint16(at + 10, true),
    crc: view.getUint32(at + 16, true),
    size,
    packed: [slice(view, dataStart, packedSize)],
  };
  return { entry, next: extraEnd + view.getUint16(at + 32, true) };
}

/** Values too wide for the header follow each other in an extra field, in the order in which they are asked for. */
function zip64Values(view: DataView, start: number, end: number): (value: number) => number {
  let at = start;
  while (at + 4 <= end && view.getUint16(at, true) !== ZIP64_FIELD) at += 4 + view.getUint16(at + 2, true);
  at += 4;
  return (value) => {
    if (value !== SEE_ZIP64 || at + 8 > end) return value;
    at += 8;
    return uint64(view, at - 8);
  };
}

function uint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

function slice(view: DataView, start: number, length: number): Uint8Array {
  if (start + length > view.byteLength) throw damaged('zip');
  return new Uint8Array(view.buffer, view.byteOffset + start, length);
}
