// Text in cells. On top of XML's escapes, workbooks write what XML cannot hold as `_x000D_`.
import { fileError } from '../file-error';
import { MAX_CELL_TEXT, MAX_CELLS } from '../limits';
import { escapeText } from '../xml/escape';
import { XmlScanner } from '../xml/scanner';

const NEEDS_CARE = /[^\x20-\ud7ff]|[&<>_]/;
const NEEDS_CODE = /_(?=x[\da-fA-F]{4})|[^\t\n\x20-\ufffd]/g;

export function unescapeCellText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function escapeCellText(text: string): string {
  const fitted = text.length > MAX_CELL_TEXT ? `${cutText(text, MAX_CELL_TEXT - 1)}…` : text;
  return NEEDS_CARE.test(fitted) ? escapeText(encodeCellText(fitted)) : fitted;
}

/** The workbook's own escapes only, for text that goes into an attribute. */
export function encodeCellText(text: string): string {
  return text.replace(NEEDS_CODE, (found) => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);
}

/** Never cuts a character in two. */
export function cutText(text: string, length: number): string {
  return text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}

/** Joins the runs of a shared or inline string. Phonetic guides are not part of the text. */
export function readRichText(scanner: XmlScanner): string {
  let text = '';
  for (let depth = scanner.kind === 'open' ? 1 : 0; depth > 0;) {
    if (!scanner.nextChild()) depth--;
    else if (scanner.name === 't') text += unescapeCellText(scanner.text());
    else if (scanner.name === 'r' && scanner.kind === 'open') depth++;
    else scanner.skip();
  }
  return text;
}

export function readSharedStrings(xml: string, part: string): string[] {
  const scanner = new XmlScanner(xml, part);
  const strings: string[] = [];
  while (scanner.next()) {
    if (scanner.name === 'si' && scanner.kind !== 'close') strings.push(readRichText(scanner));
    if (strings.length > MAX_CELLS) throw fileError('too-many-cells', { limit: MAX_CELLS });
  }
  return strings;
}
