import { fill, type Message } from '../../../engine/message';

const OVERLONG = {
  en: 'These rows have more cells than the header: {rows}. If a value holds a “{separator}”, as 1,6 does, put it in quotation marks, or the values after it are read under the wrong headings.',
  zh: '以下行的单元格多于表头：{rows}。若某个值含有“{separator}”（如 1,6），请给它加上引号，否则其后的值会错列。',
};
const LEAST_HEADINGS = 4;
const MOST_NAMED = 5;

/** A separator inside a value that is not quoted pushes the row's last value past the header. */
export function overlongRows(rows: readonly (readonly string[])[], separator: string): Message[] {
  const header = rows.findIndex((fields) => fields.filter(Boolean).length >= LEAST_HEADINGS);
  const width = rows[header]?.length ?? Infinity;
  const overlong: number[] = [];
  let fitting = 0;
  for (let row = header + 1; row < rows.length; row++) {
    const fields = rows[row] ?? [];
    if (fields.length === width) fitting++;
    else if (fields.length > width && fields.slice(width).some((field) => field.trim())) overlong.push(row + 1);
  }
  // Where no row fits, what was taken for the header is a title.
  if (!overlong.length || !fitting) return [];
  const named = overlong.length > MOST_NAMED ? [...overlong.slice(0, MOST_NAMED), '…'] : overlong;
  return [fill(OVERLONG, { rows: named, separator })];
}
