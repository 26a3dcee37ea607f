import { damaged, fileError } from '../file-error';
import { unsupported } from '../foreign-formats';
import { child, children, isTrue, type XmlElement } from '../xml/element';
import { unescapeCellText } from './cell-text';
import { type Namespaces, namespacesLike } from './namespaces';
import type { Parts } from './parts';
import { PACKAGE, readRelationships, type Relationship } from './relationships';

/** The children of `workbook`, up to the last that we may add (ECMA-376, CT_Workbook). */
export const WORKBOOK_ORDER = [
  ...['fileVersion', 'fileSharing', 'workbookPr', 'workbookProtection', 'bookViews', 'sheets', 'functionGroups'],
  ...['externalReferences', 'definedNames', 'calcPr'],
];
const USUAL_PART = 'xl/workbook.xml';
/** The calculation engine that XlsxWriter and openpyxl claim, though they have none. */
const LIBRARY_CALCULATION_ID = '124519';

interface SheetEntry {
  readonly name: string;
  readonly hidden: boolean;
  /** Absent for chart, dialog and macro sheets. */
  readonly part?: string;
}

export interface WorkbookPart {
  readonly part: string;
  readonly namespaces: Namespaces;
  readonly sheets: readonly SheetEntry[];
  readonly date1904: boolean;
  /** A library wrote the file, and a formula's 0 only stands in for a result. */
  readonly neverCalculated: boolean;
  readonly related: (kind: string) => Relationship | undefined;
}

export function readWorkbookPart(parts: Parts): WorkbookPart {
  const part = findWorkbook(parts);
  const root = parts.xml(part);
  if (root.name !== 'workbook') throw fileError('not-a-spreadsheet');
  const relationships = readRelationships(parts, part);
  const byId = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  const related = (kind: string) => relationships.find((item) => item.kind === kind && parts.has(item.part));
  const calculation = child(root, 'calcPr')?.attributes;
  return {
    part,
    namespaces: namespacesLike(root.attributes.get(root.prefix ? `xmlns:${root.prefix.slice(0, -1)}` : 'xmlns')),
    sheets: children(child(root, 'sheets'), 'sheet').map((sheet) => readSheetEntry(sheet, byId, part)),
    date1904: isTrue(child(root, 'workbookPr')?.attributes.get('date1904')),
    neverCalculated:
      calculation?.get('calcId') === LIBRARY_CALCULATION_ID &&
      isTrue(calculation.get('fullCalcOnLoad')) &&
      !related('calcChain'),
    related,
  };
}

function findWorkbook(parts: Parts): string {
  const main = readRelationships(parts, PACKAGE).find(({ kind }) => kind === 'officeDocument')?.part;
  if (main?.endsWith('.bin')) throw unsupported('xlsb');
  if (main !== undefined) return main;
  if (parts.has(USUAL_PART)) return USUAL_PART;
  const isOpenDocument = parts.has('mimetype') && parts.text('mimetype').includes('opendocument.spreadsheet');
  throw isOpenDocument ? unsupported('ods') : fileError('not-a-spreadsheet');
}

function readSheetEntry(sheet: XmlElement, byId: ReadonlyMap<string, Relationship>, owner: string): SheetEntry {
  const id = [...sheet.attributes].find(([name]) => name.endsWith(':id'))?.[1];
  const relationship = byId.get(id ?? '');
  // The module sheets of old macro workbooks have an empty id and no part.
  if (id !== '' && !relationship) throw damaged(owner);
  return {
    name: unescapeCellText(sheet.attributes.get('name') ?? ''),
    hidden: (sheet.attributes.get('state') ?? 'visible') !== 'visible',
    part: relationship?.kind === 'worksheet' ? relationship.part : undefined,
  };
}
