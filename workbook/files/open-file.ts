import type { OpenedFile } from './opened-file';

export type { Changes, OpenedFile } from './opened-file';

export function openFile(name: string, bytes: Uint8Array, options: { readonly encoding?: string } = {}): OpenedFile {
  throw new Error(`Not built yet: ${name}, ${bytes.length}, ${options.encoding}`);
}
