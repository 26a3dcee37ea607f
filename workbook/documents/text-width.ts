// Neither a merged cell nor a drawing fits itself to its text, so the text is measured here, a little generously.
import { displayWidth } from '../display-width';

const WIDTHS: readonly [RegExp, number][] = [
  [/[ijlI.,:;'’|![\]()/ ftr-]/, 0.31],
  [/[mwMW%@]/, 0.88],
  [/[A-Z]/, 0.68],
];
const USUAL_WIDTH = 0.56;
const FULL_WIDTH = 1.02;

export const hasFullWidth = (text: string) => displayWidth(text) > [...text].length;

const characterWidth = (character: string) =>
  WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? (displayWidth(character) > 1 ? FULL_WIDTH : USUAL_WIDTH);

/** In points. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width * size;
}

/** The lines into which one paragraph breaks. Joined, they give it back whole. */
export function wrapText(paragraph: string, size: number, room: number): string[] {
  const words = paragraph.match(/[!-~\u00a1-\u2e7f]+ *|./gsu) ?? [];
  const pieces = words.flatMap((word) => (textWidth(word, size) > room ? [...word] : word));
  const lines: string[] = [];
  let line = '';
  let used = 0;
  for (const piece of pieces) {
    if (line && used + textWidth(piece.trimEnd(), size) > room) {
      lines.push(line);
      [line, used] = ['', 0];
    }
    line += piece;
    used += textWidth(piece, size);
  }
  return [...lines, line];
}
