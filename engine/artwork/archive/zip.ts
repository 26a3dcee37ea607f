import { Inflate } from 'fflate';
import { crc32 } from '../../crc32';
import { InputError } from '../../input-error';
import { fill } from '../../message';
import { ARTWORK_LIMITS, refuseOver } from './limits';
import { decodeText } from './text';

// fflate's own unzip trusts the stated sizes, checks no CRC and cannot decode GBK names, so only its inflater is used.

interface ZipEntry {
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly crc: number;
  readonly encrypted: boolean;
}

const DAMAGED = { en: 'The zip is damaged or incomplete{where}.', zh: '压缩包已损坏或不完整{where}。' };
const ENCRYPTED = { en: '{file} is protected by a password. Unpack it first.', zh: '{file} 有密码保护，请先解压。' };
const METHOD = {
  en: '{file} is packed by a method other than deflate. Unpack it, or pack it again as an ordinary zip.',
  zh: '{file} 使用了 deflate 以外的压缩方式，请先解压或重新压缩为普通 zip。',
};
const SIGNATURE = { end: 0x06054b50, end64Locator: 0x07064b50, entry: 0x02014b50 };
const IN_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const CHUNK = 16_384;

const damaged = (file?: string) => new InputError('zip-damaged', fill(DAMAGED, { where: file ? ` (${file})` : '' }));
const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 0xff) < 8;

/** Reads the directory only: nothing is inflated. */
export function listZip(bytes: Uint8Array): ZipEntry[] {
  try {
    return readDirectory(bytes);
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
}

function readDirectory(bytes: Uint8Array): ZipEntry[] {
  const view = viewOf(bytes);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== SIGNATURE.end) if (bytes.length - --end > 66_000) throw damaged();
  let count = view.getUint16(end + 10, true);
  let at = view.getUint32(end + 16, true);
  if (end >= 20 && view.getUint32(end - 20, true) === SIGNATURE.end64Locator) {
    const end64 = Number(view.getBigUint64(end - 12, true));
    count = Number(view.getBigUint64(end64 + 32, true));
    at = Number(view.getBigUint64(end64 + 48, true));
  }
  refuseOver('too-many-files', count, ARTWORK_LIMITS.files);
  return Array.from({ length: count }, () => {
    if (view.getUint32(at, true) !== SIGNATURE.entry) throw damaged();
    const extra = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = extra + view.getUint16(at + 30, true);
    let wide = extra;
    while (wide < extraEnd && view.getUint16(wide, true) !== 1) wide += 4 + view.getUint16(wide + 2, true);
    const widened = (value: number) => (value === IN_ZIP64 ? Number(view.getBigUint64((wide += 8) - 4, true)) : value);
    const entry = {
      name: decodeText(bytes.subarray(at + 46, extra)).replaceAll('\\', '/'),
      size: widened(view.getUint32(at + 24, true)),
      packedSize: widened(view.getUint32(at + 20, true)),
      offset: widened(view.getUint32(at + 42, true)),
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
    };
    at = extraEnd + view.getUint16(at + 32, true);
    return entry;
  });
}

export function extractEntry(bytes: Uint8Array, entry: ZipEntry): Uint8Array {
  const file = entry.name;
  if (entry.encrypted) throw new InputError('zip-encrypted', fill(ENCRYPTED, { file }));
  if (entry.method !== STORED && entry.method !== DEFLATED) throw new InputError('zip-method', fill(METHOD, { file }));
  let content: Uint8Array;
  try {
    const view = viewOf(bytes);
    const start = entry.offset + 30 + view.getUint16(entry.offset + 26, true) + view.getUint16(entry.offset + 28, true);
    const packed = bytes.subarray(start, start + entry.packedSize);
    content = entry.method === STORED ? packed : inflateExactly(packed, entry.size);
  } catch {
    throw damaged(file);
  }
  if (content.length !== entry.size || crc32(content) !== entry.crc) throw damaged(file);
  return content;
}

/** Fed in chunks, so that an entry which understates its size overflows `content` and stops at once. */
function inflateExactly(packed: Uint8Array, size: number): Uint8Array {
  const content = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((chunk) => {
    content.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK) {
    inflater.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  }
  return content.subarray(0, filled);
}
