import { LANGS } from '../../message';
import type { Cell } from '../cell';
import { FIELD_KEYS } from '../fields';
import type { CellProblem, Order, OrderReading } from '../order';
import { headingOf } from './heading-of';
import { readField } from './read-field';

/** Reads one order from values keyed by field key or by heading. */
export function readOrder(values: Readonly<Record<string, Cell | readonly string[] | undefined>>): OrderReading {
  const order: Record<string, unknown> = {};
  const problems: CellProblem[] = [];
  for (const [name, cell] of Object.entries(values)) {
    const field = FIELD_KEYS.find((key) => key === name || LANGS.some((lang) => headingOf(key, lang) === name));
    if (!field) {
      problems.push({ field: 'order', message: { en: `Unknown column ${name}`, zh: `未知的列 ${name}` } });
      continue;
    }
    const reading = readField(field, cell);
    if (reading.kind === 'value') order[field] = reading.value;
    if (reading.kind === 'problem') problems.push({ field, message: reading.message });
  }
  return { id: (order as Order).order ?? '1', order, addresses: {}, problems, assumptions: [] };
}
