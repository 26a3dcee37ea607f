import type { Settings } from './sheet';

/** One of Excel's objects, with the members that the simulator knows, by the names that office.js sends. */
export interface ApiObject {
  readonly type: string;
  /** Values, and the objects that hang from this one. */
  readonly get?: Record<string, () => unknown>;
  readonly set?: Record<string, (value: never) => void>;
  /** `Item` is the indexer. A method gives null for a null object. */
  readonly call?: Record<string, (...parameters: never[]) => unknown>;
  readonly items?: () => ApiObject[];
  /** Sent with every answer about the object. */
  readonly id?: string;
}

export function member<T>(object: ApiObject, members: Record<string, T> | undefined, name: string): T {
  const found = members && Object.hasOwn(members, name) ? members[name] : undefined;
  if (found === undefined) throw new Error(`The simulator does not know ${object.type}.${name}`);
  return found;
}

export type Check = (value: unknown) => boolean;

export const isBoolean: Check = (value) => typeof value === 'boolean';
export const isText: Check = (value) => typeof value === 'string';
export const isLength: Check = (value) => typeof value === 'number' && value >= 0;
export const isColor: Check = (value) => /^#[0-9a-f]{6}$/i.test(String(value));
export const isOneOf =
  (...choices: string[]): Check =>
  (value) =>
    choices.includes(String(value));

/** Setters that check a value and hand it to `keep`, named `prefix` + property. */
export function setters(
  checks: Record<string, Check>,
  keep: (name: string, value: unknown) => void,
  prefix = '',
): ApiObject['set'] {
  const entries = Object.entries(checks).map(([name, isValid]) => [
    name,
    (value: unknown) => {
      if (!isValid(value)) throw new Error(`Excel would refuse ${JSON.stringify(value)} for ${prefix}${name}`);
      keep(prefix + name, value);
    },
  ]);
  return Object.fromEntries(entries);
}

export const keepIn = (settings: Settings) => (name: string, value: unknown) => void (settings[name] = value);
