import type { NewSheet } from '../grid';

export async function writeNewWorkbook(sheets: readonly NewSheet[]): Promise<Uint8Array> {
  throw new Error(`Not built yet: ${sheets.length}`);
}
