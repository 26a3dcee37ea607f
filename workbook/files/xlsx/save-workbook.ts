import type { Area, CellWrite, SheetPatch } from '../../grid';
import type { Changes } from '../opened-file';
import { addSheets } from './add-sheets';
import { parseArea } from './address';
import { Draft } from './draft';
import type { Parts } from './parts';
import { parseWorksheet } from './read-sheet';
import { readRelationships } from './relationships';
import { readWorkbookPart } from './workbook-part';
import { writeSheet } from './write-sheet';

const FORMULA = /<(\w+:)?f[\s>]/;

/** Changes `parts` and gives the new file. */
export function saveWorkbook(parts: Parts, { patches, newSheets = [] }: Changes): Uint8Array {
  const draft = new Draft(parts);
  const effective = patches.filter(({ writes, widths }) => writes.length > 0 || widths?.size);
  let hasFormulas = draft.workbook.related('calcChain') !== undefined;
  if (newSheets.length > 0) addSheets(draft, newSheets);
  const { sheets } = newSheets.length > 0 ? readWorkbookPart(parts) : draft.workbook;
  for (const name of new Set(effective.map(({ sheet }) => sheet))) {
    const part = sheets.find((sheet) => sheet.name === name)?.part;
    if (part === undefined) throw new Error(`The workbook has no worksheet named ${name}`);
    hasFormulas ||= FORMULA.test(parts.text(part));
    patchSheet(
      draft,
      part,
      effective.filter(({ sheet }) => sheet === name),
    );
  }
  if (hasFormulas && effective.length + newSheets.length > 0) draft.recalculateOnLoad();
  return draft.finish();
}

function patchSheet(draft: Draft, part: string, patches: readonly SheetPatch[]): void {
  const headings = tableHeadings(draft.parts, part);
  const all = ([] as CellWrite[]).concat(...patches.map(({ writes }) => writes));
  const writes = headings.length === 0 ? all : all.filter((write) => !headings.some((area) => covers(area, write)));
  const widths = new Map(patches.flatMap((patch) => [...(patch.widths ?? [])]));
  writeSheet(draft, part, parseWorksheet(draft.parts, part), { writes, widths });
}

/** These cells are never changed: the table and formulas know its columns by them, and Excel calls a mismatch damage. */
function tableHeadings(parts: Parts, sheetPart: string): Area[] {
  return readRelationships(parts, sheetPart)
    .filter(({ kind, part }) => kind === 'table' && parts.has(part))
    .flatMap(({ part }) => {
      const { attributes } = parts.xml(part);
      const area = parseArea(attributes.get('ref'));
      return area && attributes.get('headerRowCount') !== '0' ? { ...area, rows: 1 } : [];
    });
}

function covers(heading: Area, { row, column }: CellWrite): boolean {
  return row === heading.row && column >= heading.column && column < heading.column + heading.columns;
}
