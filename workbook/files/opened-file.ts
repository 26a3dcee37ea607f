import type { Message } from '../../engine/message';
import type { NewSheet, Sheet, SheetPatch } from '../grid';

export interface Changes {
  readonly patches: readonly SheetPatch[];
  /** Each replaces the sheet of the same name. A CSV has no room for them and leaves them out. */
  readonly newSheets?: readonly NewSheet[];
}

export interface OpenedFile {
  readonly kind: 'xlsx' | 'csv';
  /** Of a CSV. */
  readonly separator?: string;
  /** Rows are parsed on first use, so reading `rows` or `merges` may throw an InputError. */
  readonly sheets: readonly Sheet[];
  readonly warnings: readonly Message[];
  /** The same kind of file with the changes made. The opened file itself stays as it was read. */
  save(changes: Changes): Uint8Array;
}
