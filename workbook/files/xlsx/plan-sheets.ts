import { type Area, type CellWrite, columnName, type NewSheet } from '../../grid';
import { claimSheetName, quoteSheetName } from './sheet-names';

const MAX_INLINE_LIST = 255;

export interface PlannedSheet extends NewSheet {
  readonly validations: readonly { readonly area: Area; readonly formula: string }[];
}

/** Gives each sheet a legal name. Lists that a formula cannot spell out go on hidden sheets, after the others. */
export function planSheets(sheets: readonly NewSheet[]): PlannedSheet[] {
  const taken = new Set<string>();
  const named = sheets.map((sheet) => ({ ...sheet, name: claimSheetName(sheet.name, taken) }));
  const listSheets: PlannedSheet[] = [];
  const planned = named.map((sheet) => {
    const lists = sheet.lists?.filter(({ choices }) => choices.length > 0) ?? [];
    const stored = lists.map(({ choices }) => choices).filter((choices) => !fitsInline(choices));
    const name = stored.length > 0 ? claimSheetName(sheet.name, taken, ' (lists)') : '';
    if (name) listSheets.push({ name, cells: stored.flatMap(listCells), hidden: true, validations: [] });
    const validations = lists.map(({ area, choices }) => {
      if (fitsInline(choices)) return { area, formula: `"${choices.join(',')}"` };
      const column = columnName(stored.indexOf(choices));
      return { area, formula: `${quoteSheetName(name)}!$${column}$1:$${column}$${choices.length}` };
    });
    return { ...sheet, validations };
  });
  return [...planned, ...listSheets];
}

function fitsInline(choices: readonly string[]): boolean {
  return (
    choices.join(',').length + 2 <= MAX_INLINE_LIST && !choices.some((choice) => /^[=+\-@]|[,"\p{Cc}]/u.test(choice))
  );
}

function listCells(choices: readonly string[], column: number): CellWrite[] {
  return choices.map((value, row) => ({ row, column, value }));
}
