import { Decimal } from '../../units/decimal';
import { checkedCount } from './counts';
import { NEGATIVE } from './figure';
import { readNumeral, withDigits } from './numeral';
import { takeJoints } from './profiling';
import { type CellValues, refuse, type Typed } from './typed';

const NOT_AN_ARRAY = {
  en: 'does not say how many boards a unit holds, as 6, 2x3 or 6up would',
  zh: '未说明每个出货单元含几片（如 6、2x3、1出6）',
};

const MOST_BOARDS = 2000;
const SINGLE =
  /^(?:(?:单片资料)?单(?:片|板|只|个|pcs)(?:出货|交货)?|不拼[板版]?|无|否|no|none|pcs|single(?: pieces?| pcb| boards?)?|individual)$/;
const GRID = /^(\d+) ?[x*] ?(\d+)(?: ?= ?(\d+))?(?: ?(?:pcs|up|拼[板版]?|连片|panel|array))?$/;
const COUNTS = [
  /^(\d+(?:[.,]\d+)?)[ -]?(?:up|in ?1|合1|[连联拼][片板版]?)?$/,
  /^(\d+) ?(?:pcs?|片|只|boards?|units?|up)?(?: ?(?:\/|per|每) ?1? ?(?:set|pnl|panel|array|unit|套|连片|拼板))?$/,
  /^1 ?(?:出|开|拼|(?:set|pnl|panel|套) ?[=:]) ?(\d+) ?(?:pcs?|片)?$/,
];

function boardsIn(text: string): Decimal {
  if (SINGLE.test(text)) return new Decimal(1);
  const [, columns, rows, total] = GRID.exec(text) ?? [];
  if (columns && rows) {
    const boards = new Decimal(columns).times(rows);
    return total && !boards.eq(total) ? refuse(NOT_AN_ARRAY) : boards;
  }
  const digits = COUNTS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  return digits ? readNumeral(digits, 'decimal') : refuse(NOT_AN_ARRAY);
}

/** `6`, `单片`, `2x3`, `1出6`, `6up`, `6pcs/set`, `2x3 V割`. */
export function readBoardsPerUnit(typed: Typed): CellValues {
  if (/^-\d/.test(typed.text)) refuse(NEGATIVE);
  const { rest, features } = takeJoints(typed.text);
  const text = withDigits(rest).replace(/^(?:拼[板版]|连片|panel|array)[ :]*(?=\d)|[ ,+/]+$|[()]/g, '');
  const implied = features.length ? { features } : {};
  if (!text && features.length) return { values: {}, implied };
  return { values: { boardsPerUnit: checkedCount(boardsIn(text.trim()), MOST_BOARDS) }, implied };
}
