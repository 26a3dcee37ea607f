// Figures point at their table rows by number, so that the rows are spelt out once, at the end.
import { fill, type Message } from '../../engine/message';
import { cite, LABEL_WORDS, type Source } from '../../engine/source';
import { cell, DASH, filledOut, heading } from './blocks';
import { type Block, GRID_COLUMNS, type Line, type TableCell } from './document';

const WORDS = {
  title: { en: 'Sources', zh: '数据来源' },
  key: {
    en: 'Each is a document, its section, and a table/row of the profile. {reading}: a decision where the document is ambiguous. {house}: a value that it lacks.',
    zh: '依次为文件、章节及配置中的表/行编号。{reading}：原文含义不明时所作的决定；{house}：原文没有、由工厂设定的值。',
  },
  entry: { en: '[{number}] {citation}', zh: '[{number}] {citation}' },
};
const LONG_ENTRY = 4;

/** Rows that one line takes from one section of one table share a number. */
function entriesOf({ sources = [] }: Line): Map<string, Source> {
  const groups = new Map<string, Source>();
  for (const source of new Set(sources)) {
    if (!source) continue;
    const key = JSON.stringify({ ...source, row: '' });
    const earlier = groups.get(key);
    groups.set(key, earlier ? { ...source, row: `${earlier.row}, ${source.row}` } : source);
  }
  return new Map([...groups].map(([key, source]) => [key + source.row, source]));
}

function linesOf(block: Block): Line[] {
  if (block.kind === 'heading') return [block.line];
  return block.kind === 'table' ? [block.head ?? [], ...block.rows].flat().flatMap(({ lines }) => lines) : [];
}

const allEntries = (blocks: readonly Block[]) =>
  new Map(blocks.flatMap(linesOf).flatMap((line) => [...entriesOf(line)]));

/** Gives the mark that follows a line, such as `[3, 7]`; empty for a line without sources. */
export function referenceMarks(blocks: readonly Block[]): (line: Line) => string {
  const numbers = new Map([...allEntries(blocks).keys()].map((key, index) => [key, index + 1]));
  return (line) => {
    const own = [...entriesOf(line).keys()].flatMap((key) => numbers.get(key) ?? []);
    return own.length ? `[${own.sort((one, other) => one - other).join(', ')}]` : '';
  };
}

function citation(source: Source): Message {
  if (source.section !== DASH) return cite(source);
  const { document, table, row, label } = source;
  const words = label
    ? { en: '{document} ({label}), {table}/{row}', zh: '{document}（{label}），{table}/{row}' }
    : { en: '{document}, {table}/{row}', zh: '{document}，{table}/{row}' };
  return fill(words, { document, table, row, label: label ? LABEL_WORDS[label] : '' });
}

/** The blocks, followed by the list of the sources that they cite. */
export function withSourceList(blocks: readonly Block[]): Block[] {
  const rows: TableCell[][] = [];
  [...allEntries(blocks).values()].forEach((source, index) => {
    const span = source.row.split(',').length > LONG_ENTRY ? GRID_COLUMNS : GRID_COLUMNS / 2;
    const entry = cell(fill(WORDS.entry, { number: index + 1, citation: citation(source) }), span, 'small');
    const last = rows.at(-1);
    if (last && last.reduce((used, one) => used + one.span, span) <= GRID_COLUMNS) last.push(entry);
    else rows.push([entry]);
  });
  if (!rows.length) return [...blocks];
  const key = cell(fill(WORDS.key, { reading: LABEL_WORDS.Reading, house: LABEL_WORDS.House }), GRID_COLUMNS, 'small');
  return [...blocks, heading(WORDS.title), { kind: 'table', unruled: true, rows: [[key], ...rows.map(filledOut)] }];
}
