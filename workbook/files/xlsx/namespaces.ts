export interface Namespaces {
  readonly sheet: string;
  /** Also the stem of relationship types. */
  readonly relationships: string;
  readonly sheetDrawing: string;
  readonly drawing: string;
}

const TRANSITIONAL: Namespaces = {
  sheet: 'http://schemas.openxmlformats.org/spreadsheetml/2006/main',
  relationships: 'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
  sheetDrawing: 'http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing',
  drawing: 'http://schemas.openxmlformats.org/drawingml/2006/main',
};

const STRICT: Namespaces = {
  sheet: 'http://purl.oclc.org/ooxml/spreadsheetml/main',
  relationships: 'http://purl.oclc.org/ooxml/officeDocument/relationships',
  sheetDrawing: 'http://purl.oclc.org/ooxml/drawingml/spreadsheetDrawing',
  drawing: 'http://purl.oclc.org/ooxml/drawingml/main',
};

/** New parts must be in the same dialect as the workbook that they join. */
export function namespacesLike(workbookNamespace: string | undefined): Namespaces {
  return workbookNamespace === STRICT.sheet ? STRICT : TRANSITIONAL;
}
