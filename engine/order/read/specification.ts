import { PRODUCT_FIELDS } from '../fields/product';
import { findChoice, refuseChoice } from './choice';
import { readList } from './lists';
import type { CellValues, Typed } from './typed';

const CLASS_ONLY = {
  en: 'Of “{item}” only the product class is used: the standard’s own limits are not checked',
  zh: '“{item}”仅采用其产品等级：该标准自身的限值未作校验',
};

const CLASSES = PRODUCT_FIELDS.productClass.type.choices;
const AROUND_CLASS = /(?:a-?600|6012)[a-z]?\b|ipc|class|level|标准|(?<=i ?)级/g;

const namedClass = (text: string) => findChoice(CLASSES, text.replace(AROUND_CLASS, ''));

/** `2`, `IPC Level 2`, `IPC-A-600H class II`. */
export function readProductClass({ text }: Typed): CellValues {
  return { values: { productClass: namedClass(text) ?? refuseChoice(CLASSES) } };
}

/** A profile's id has no spaces or Chinese, so `IPC-A-600 Class 2` is none. */
const classIn = (item: string) => (/^ipc.*[ 级]/.test(item) ? namedClass(item) : undefined);

/** The ids of specifications. An IPC class among them is the product class. */
export function readSpecification(typed: Typed): CellValues {
  const items = readList([], true, typed);
  const item = items.find(classIn);
  const productClass = item && classIn(item);
  if (!productClass) return { values: { specification: items } };
  typed.remark(CLASS_ONLY, { item: item.toUpperCase() });
  const specification = items.filter((other) => classIn(other) !== productClass);
  return { values: { productClass, ...(specification.length && { specification }) } };
}
