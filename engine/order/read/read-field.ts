import { fill, type Message } from '../../message';
import { Decimal } from '../../units/decimal';
import { parseFigure } from '../../units/unit';
import type { Cell } from '../cell';
import { type FieldKey, FIELDS } from '../fields';
import type { Hole, HoleKind } from '../hole';
import type { FieldValue } from './field-cell';

export type FieldReading =
  | { readonly kind: 'empty' }
  | { readonly kind: 'value'; readonly value: FieldValue; readonly assumptions: readonly Message[] }
  | { readonly kind: 'problem'; readonly message: Message };

const UNREADABLE = { en: '“{text}” cannot be read', zh: '无法识别“{text}”' };
const HOLE = /^([\d.]+)(?:x([\d.]+))?(?:\+([\d.]+)\/-([\d.]+))? (via|PTH|NPTH)(?: pad ([\d.]+))?(?: qty (\d+))?$/;

function readHole(entry: string): Hole | undefined {
  const [, size, slot, plus, minus, kind, pad, quantity] = HOLE.exec(entry.trim()) ?? [];
  if (!size) return undefined;
  return {
    kind: kind as HoleKind,
    size: new Decimal(size),
    ...(slot && { slotLength: new Decimal(slot) }),
    ...(plus && minus && { tolerance: { plus: new Decimal(plus), minus: new Decimal(minus) } }),
    ...(pad && { pad: new Decimal(pad) }),
    ...(quantity && { quantity: Number(quantity) }),
  };
}

function parse(key: FieldKey, text: string): FieldValue | undefined {
  const { type } = FIELDS[key];
  if (type.kind === 'text') return text;
  if (type.kind === 'flag') return /^(yes|true|是)$/i.test(text);
  if (type.kind === 'number') return parseFigure(text, type.unit);
  if (type.kind === 'holes') {
    const holes = text === 'none' ? [] : text.split(/[;\n]/).map(readHole);
    return holes.every((hole) => hole !== undefined) ? holes : undefined;
  }
  const choose = (word: string) =>
    type.choices.find(({ id, zh }) => id.toLowerCase() === word.toLowerCase() || zh === word)?.id ??
    (type.open ? word : undefined);
  return type.kind === 'choice' ? choose(text) : text.split(/[,;]/).flatMap((word) => choose(word.trim()) ?? []);
}

export function readField(key: FieldKey, cell: Cell | readonly string[] | undefined): FieldReading {
  const text = String(cell ?? '').trim();
  if (!text) return { kind: 'empty' };
  const value = parse(key, text);
  if (value === undefined) return { kind: 'problem', message: fill(UNREADABLE, { text }) };
  return { kind: 'value', value, assumptions: [] };
}
