import type { NewSheet } from '../grid';
import { Parts } from './xlsx/parts';
import { saveWorkbook } from './xlsx/save-workbook';
import { claimSheetName } from './xlsx/sheet-names';
import { append, child, element, removeChildren, type XmlElement } from './xml/element';

const AUTHOR = 'Fabsheet';
/** Fixed, so that the same sheets give the same bytes. */
const DOCUMENT_DATE = new Date(Date.UTC(2000, 0, 1));
const WINDOW = { x: 0, y: 0, width: 28_800, height: 16_000, firstSheet: 0, activeTab: 0, visibility: 'visible' };

/** exceljs makes the empty workbook. The sheets join it just as they join a user's, so both come out alike. */
export async function writeNewWorkbook(sheets: readonly NewSheet[]): Promise<Uint8Array> {
  const { default: exceljs } = await import('exceljs');
  const workbook = new exceljs.Workbook();
  workbook.creator = workbook.lastModifiedBy = AUTHOR;
  workbook.created = workbook.modified = DOCUMENT_DATE;
  workbook.views = [WINDOW];
  // The first of ours replaces it. Without any sheet, exceljs writes document properties that the schema forbids.
  workbook.addWorksheet(claimSheetName(sheets[0]?.name ?? '', new Set()));
  const empty = new Uint8Array(await workbook.xlsx.writeBuffer());
  const parts = Parts.open(empty);
  parts.edit('xl/styles.xml', useArial);
  return saveWorkbook(parts, { patches: [], newSheets: sheets });
}

/** Column widths count in the default font. Where Calibri is missing, a wider stand-in shrinks the printed page. */
function useArial(styles: XmlElement): void {
  const fonts = child(styles, 'fonts');
  if (!fonts) return;
  removeChildren(fonts, () => true);
  append(fonts, element('font', {}, [element('sz', { val: 10 }), element('name', { val: 'Arial' })]));
}
