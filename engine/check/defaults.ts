import { orderFacts } from '../facts/facts';
import { fill } from '../message';
import { type FieldKey, FIELDS, isFieldKey } from '../order/fields';
import { type Assumption, isMultilayer, type Order } from '../order/order';
import { readValue } from '../profile/cell-value';
import { fits } from '../profile/look-up';
import type { Profile } from '../profile/profile';
import { atColumn, CellFault } from '../profile/profile-error';
import { defineTable, type Row } from '../profile/table';
import { isDecimal } from '../units/decimal';
import { showValue, TEXT, type Value, type ValueType } from '../units/value-type';

/** What an empty field is taken to be: a value, or the same as another field. The first row that fits serves. */
export const DEFAULTS = defineTable({
  id: 'defaults',
  title: { en: 'Defaults for empty cells', zh: '空白单元格的默认值' },
  match: 'all',
  columns: {
    field: { heading: { en: 'Field', zh: '字段' }, type: TEXT },
    value: { heading: { en: 'Value', zh: '默认值' }, type: TEXT, optional: true },
    sameAs: { heading: { en: 'Same as', zh: '等同于字段' }, type: TEXT, optional: true },
  },
});

export interface Default {
  readonly row: Row<typeof DEFAULTS.columns>;
  readonly field: ValueField;
  readonly type: ValueType;
  readonly value?: Value;
  readonly sameAs?: ValueField;
}

type ValueField = Exclude<FieldKey, 'holes'>;

/** An order on its way to being evaluated. */
export interface Completion {
  readonly order: Order;
  readonly assumptions: readonly Assumption[];
  /** For a field that was worked out from another, that other: the cell for a finding to point at. */
  readonly origins: Readonly<Partial<Record<FieldKey, FieldKey>>>;
  /** An unreadable cell is not an empty one, and takes no default. */
  readonly unreadable: ReadonlySet<FieldKey>;
}

const WORDS = {
  assumed: { en: '{field} is not given: taken as {value}.', zh: '未填写{field}，按 {value} 处理。' },
  derived: {
    en: '{field} is not given: taken as {value}, from {origin}.',
    zh: '未填写{field}，依据{origin}按 {value} 处理。',
  },
  noField: {
    en: 'no order field that can take a default is named “{name}”',
    zh: '没有名为“{name}”且可设默认值的订单字段',
  },
  oneOfTwo: { en: 'give either a value or a field to copy', zh: '“默认值”与“等同于字段”须填且只填一项' },
  otherKind: { en: '“{name}” holds another kind of value', zh: '“{name}”的值类型不同' },
};

function valueField(name: string): { field: ValueField; type: ValueType } {
  const type = isFieldKey(name) ? FIELDS[name].type : undefined;
  if (!type || type.kind === 'holes') throw new CellFault(WORDS.noField, { name });
  return { field: name as ValueField, type };
}

const sameKind = (one: object, other: object) => JSON.stringify(one) === JSON.stringify(other);

export function readDefault(row: Row<typeof DEFAULTS.columns>): Default {
  const { value, sameAs } = row.values;
  const target = atColumn('values.field', () => valueField(row.values.field));
  return atColumn(sameAs === undefined ? 'values.value' : 'values.sameAs', () => {
    if (value !== undefined && sameAs === undefined) return { row, ...target, value: readValue(value, target.type) };
    if (value !== undefined || sameAs === undefined) throw new CellFault(WORDS.oneOfTwo);
    const origin = valueField(sameAs);
    if (!sameKind(origin.type, target.type)) throw new CellFault(WORDS.otherKind, { name: sameAs });
    return { row, ...target, sameAs: origin.field };
  });
}

/** Fills empty fields from one profile's defaults; `only` limits that to one field. */
export function applyDefaults(start: Completion, profile: Profile, only?: FieldKey): Completion {
  return profile.defaults.reduce(
    (completion, fallback) => (only && fallback.field !== only ? completion : applyDefault(completion, fallback)),
    start,
  );
}

/** Where several specifications set one figure, each is a minimum, so the greatest serves. */
export function applySpecificationDefaults(start: Completion, specifications: readonly Profile[]): Completion {
  const size = ({ value }: Default) => (isDecimal(value) ? value.toNumber() : 0);
  const greatestFirst = specifications
    .flatMap(({ defaults }) => defaults)
    .sort((one, other) => size(other) - size(one));
  return greatestFirst.reduce(applyDefault, start);
}

function applyDefault(completion: Completion, { row, field, type, sameAs, ...fallback }: Default): Completion {
  const { order, assumptions, origins, unreadable } = completion;
  if (order[field] !== undefined || unreadable.has(field)) return completion;
  if (FIELDS[field].multilayerOnly && !isMultilayer(order)) return completion;
  const value = sameAs ? order[sameAs] : fallback.value;
  if (value === undefined || !fits(row, orderFacts(order))) return completion;
  const conditionFields = row.when.map(({ fact }) => fact).filter(isFieldKey);
  const origin =
    sameAs ??
    conditionFields.find((key) => FIELDS[key].type === type && type.kind === 'number' && type.unit === 'foil');
  const shown = { field: FIELDS[field].heading, value: showValue(value, type) };
  const message = origin
    ? fill(WORDS.derived, { ...shown, origin: FIELDS[origin].heading })
    : fill(WORDS.assumed, shown);
  return {
    order: { ...order, [field]: value },
    assumptions: [...assumptions, { field, message, source: row.source }],
    origins: origin ? { ...origins, [field]: origin } : origins,
    unreadable,
  };
}
