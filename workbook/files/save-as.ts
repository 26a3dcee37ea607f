import type { Changes, OpenedFile } from './opened-file';

/** Saves in the format that the extension of `name` asks for, converting where that is not the file's own. */
export async function saveAs(name: string, file: OpenedFile, changes: Changes): Promise<Uint8Array> {
  throw new Error(`Not built yet: ${name}, ${file.kind}, ${changes.patches.length}`);
}
