// CSV libraries take one kind of line end for a file, and either refuse a stray quote or let it swallow rows.
// Order sheets are full of inch marks, so this reader keeps those and refuses only what would lose a row.
import { fileError } from '../file-error';
import { MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from '../limits';

const [LINE_FEED, RETURN, SPACE, QUOTE] = [10, 13, 32, 34];

/** Splits the text from `start` into rows of fields. */
export function splitRows(text: string, separator: string, start = 0): string[][] {
  const separatorCode = separator.charCodeAt(0);
  let at = start;

  function endsField(offset: number): boolean {
    const code = text.charCodeAt(offset);
    return code === separatorCode || code === LINE_FEED || code === RETURN || offset >= text.length;
  }

  function afterSpaces(offset: number): number {
    let end = offset;
    while (text.charCodeAt(end) === SPACE && separatorCode !== SPACE) end++;
    return end;
  }

  function readField(): string {
    const from = at;
    const opening = afterSpaces(from);
    if (text.charCodeAt(opening) === QUOTE) {
      const closing = closingQuote(text, opening);
      const content = text.slice(opening + 1, closing);
      at = afterSpaces(closing + 1);
      if (closing >= 0 && endsField(at)) return content.replaceAll('""', '"');
      // Quotes inside a field, as in `"Acme" Ltd`, are text. Across lines, the second quote belongs to another row.
      if (closing < 0 || /[\r\n]/.test(content)) throw fileError('unclosed-quote', { line: lineAt(text, opening) });
    }
    while (!endsField(at)) at++;
    return text.slice(from, at);
  }

  const rows: string[][] = [];
  for (let cellCount = 0; at < text.length;) {
    const fields: string[] = [];
    do {
      if (fields.length === MAX_COLUMNS)
        throw fileError('too-many-columns', { line: lineAt(text, at), limit: MAX_COLUMNS });
      fields.push(readField());
    } while (text.charCodeAt(at++) === separatorCode);
    at = afterLineEnd(text, at);
    cellCount += fields.length;
    if (rows.push(fields) > MAX_ROWS) throw fileError('too-many-rows', { limit: MAX_ROWS });
    if (cellCount > MAX_CELLS) throw fileError('too-many-cells', { limit: MAX_CELLS });
  }
  return rows;
}

/** Called past the first character of a line end. CR CR LF is what a doubly converted CR LF becomes. */
function afterLineEnd(text: string, at: number): number {
  if (text.charCodeAt(at - 1) !== RETURN) return at;
  if (text.charCodeAt(at) === LINE_FEED) return at + 1;
  return text.startsWith('\r\n', at) ? at + 2 : at;
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED || (code === RETURN && text.charCodeAt(at + 1) !== LINE_FEED)) line++;
  }
  return line;
}
