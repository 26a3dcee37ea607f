// Columns that give no value, but say how another cell of the row is meant.
import { yesOrNo } from './choice';
import { type CellValues, NOTHING, refuse, type Typed } from './typed';
import { unitPattern } from './unit-words';

const NOT_A_UNIT = { en: 'is no unit of length', zh: '不是长度单位' };
const NOT_AN_ANSWER = { en: 'does not say whether the board is lead-free', zh: '未说明是否无铅' };

export const SIZE_UNIT = new RegExp(`^${unitPattern('mm', 'cm', 'in', 'mil')}$`);

export function readSizeUnit({ text }: Typed): CellValues {
  return SIZE_UNIT.test(text) ? NOTHING : refuse(NOT_A_UNIT);
}

export function readLeadFree(typed: Typed): CellValues {
  const isLeadFree = /^(?:无铅|有铅)$/.test(typed.text) ? typed.text === '无铅' : yesOrNo(typed);
  if (isLeadFree === undefined) refuse(NOT_AN_ANSWER);
  return isLeadFree ? { values: {}, isLeadFree } : NOTHING;
}
