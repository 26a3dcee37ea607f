import { type Lang, say } from '../../message';
import { isDecimal } from '../../units/decimal';
import { foilName } from '../../units/foil';
import { showValue } from '../../units/value-type';
import { type FieldKey, FIELDS } from '../fields';
import { type Hole, holeText } from '../hole';
import type { Order } from '../order';

export type FieldValue = NonNullable<Order[FieldKey]>;

const NO_HOLES = { en: 'none', zh: '无' };

/** What to put in a field's own column so that it reads back as `value`. */
export function fieldCell(key: FieldKey, value: FieldValue, lang: Lang = 'en'): string | number {
  const { type } = FIELDS[key];
  if (isDecimal(value)) return type.kind === 'number' && type.unit === 'foil' ? foilName(value) : value.toNumber();
  if (type.kind === 'holes') return (value as readonly Hole[]).map(holeText).join('; ') || NO_HOLES[lang];
  return say(showValue(value as string | boolean | readonly string[], type), lang);
}
