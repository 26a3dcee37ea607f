import { type Lang, say } from '../../engine/message';
import { cellText } from '../../engine/order/read/cell-text';
import type { Result } from '../../engine/result';
import type { CellStyle, CellWrite } from '../grid';
import type { OrderSheet } from '../orders/order-sheet';
import { RESULT_COLUMNS, RESULT_KEYS, type ResultColumn, type ResultValue, VERDICT_STYLES } from './result-columns';
import type { Places } from './result-places';
import { EMPTY_MARK, inputsHash, markOf, readRecord, recordText } from './row-record';
import { describeOverride } from './with-overrides';

const NOTHING = { en: 'nothing', zh: '无' };

const PLAIN: CellStyle = {};
const OVERRIDDEN: CellStyle = { fill: 'E4D7F5', color: '4B2A7B' };
const RECORD: CellStyle = { color: '8C8C8C', size: 8 };
const LONGEST_QUOTE = 60;

const COLUMNS = RESULT_COLUMNS.map((column) => ({ ...column, slot: RESULT_KEYS.indexOf(column.key) }));

const shortened = (text: string) => [...text.replace(/\s+/g, ' ')].slice(0, LONGEST_QUOTE).join('');

function styleOf({ key, style }: ResultColumn, value: ResultValue, result: Result | undefined): CellStyle | undefined {
  if (key === 'verdict') return result ? VERDICT_STYLES[result.verdict] : PLAIN;
  if (key === 'overrides') return value === null ? PLAIN : OVERRIDDEN;
  return value === null ? undefined : style;
}

/**
 * Adds the writes that bring a row's result cells up to date, and returns how many of them were typed over.
 * Those are never touched. Without a result, the row is no order any more and what we wrote in it is cleared.
 */
export function addRowWrites(
  writes: CellWrite[],
  { orders, row, places, lang }: { orders: OrderSheet; row: number; places: Places; lang: Lang },
  result: Result | undefined,
): number {
  const cells = orders.sheet.rows[row] ?? [];
  const recordColumn = places.get('record') ?? -1;
  const record = readRecord(cells[recordColumn]);
  if (!record && !result) return 0;
  const marks = RESULT_KEYS.map((_, slot) => record?.marks[slot] ?? EMPTY_MARK);
  const overrides: string[] = [];
  for (const resultColumn of COLUMNS) {
    const { key, slot, heading } = resultColumn;
    const column = places.get(key);
    if (column === undefined) continue;
    const given = !result ? null : key === 'overrides' ? overrides.join(' | ') : resultColumn.value(result, lang);
    const value = given === undefined || given === '' ? null : given;
    const wanted = markOf(value);
    const found = markOf(cells[column]);
    // Without a record, a cell that already says what we would say is taken for ours.
    if (found !== EMPTY_MARK && found !== (record ? marks[slot] : wanted)) {
      const calculated = value === null ? NOTHING : shortened(String(value));
      overrides.push(
        say(describeOverride({ key, heading, typed: shortened(cellText(cells[column])), calculated }), lang),
      );
      continue;
    }
    marks[slot] = wanted;
    if (wanted === found) continue;
    const style = styleOf(resultColumn, value, result);
    writes.push(style ? { row, column, value, style } : { row, column, value });
  }
  const value = result
    ? recordText({ tablesHash: result.tablesHash, inputsHash: inputsHash(orders, row), marks })
    : null;
  if (value !== cells[recordColumn]) writes.push({ row, column: recordColumn, value, style: RECORD });
  return overrides.length;
}
