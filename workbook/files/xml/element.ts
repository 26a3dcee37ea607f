import { escapeAttribute } from './escape';

export interface XmlElement {
  readonly name: string;
  /** With its colon, or empty. */
  prefix: string;
  readonly attributes: Map<string, string>;
  /** A string is XML as it stands in the file: escaped text, a comment, or content left unparsed. */
  content: (XmlElement | string)[];
}

type Attributes = Readonly<Record<string, string | number | undefined>>;
type Content = XmlElement | string | false | undefined;

/** Attributes and content that are undefined or false are left out. */
export function element(name: string, attributes: Attributes = {}, content: readonly Content[] = []): XmlElement {
  const made = { name, prefix: '', attributes: new Map(), content: content.flatMap((item) => item || []) };
  setAttributes(made, attributes);
  return made;
}

export function setAttributes(target: XmlElement, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) target.attributes.delete(name);
    else target.attributes.set(name, String(value));
  }
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}

export function children(parent: XmlElement | undefined, name?: string): XmlElement[] {
  const elements = parent?.content.filter((item) => typeof item !== 'string') ?? [];
  return name === undefined ? elements : elements.filter((item) => item.name === name);
}

export function child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return children(parent, name)[0];
}

export function removeChildren(parent: XmlElement, unwanted: (child: XmlElement) => boolean): void {
  parent.content = parent.content.filter((item) => typeof item === 'string' || !unwanted(item));
}

/** Puts a new element into the namespace of its parent to be, whichever prefix the file gives that. */
export function adopt(parent: XmlElement, newcomer: XmlElement): XmlElement {
  newcomer.prefix = parent.prefix;
  for (const inner of children(newcomer)) adopt(newcomer, inner);
  return newcomer;
}

export function append(parent: XmlElement, newcomer: XmlElement): XmlElement {
  parent.content.push(adopt(parent, newcomer));
  return newcomer;
}

/** Finds a child, or adds it where the schema's `order` puts it: Excel refuses any other place. */
export function ensureChild(parent: XmlElement, name: string, order: readonly string[]): XmlElement {
  const found = child(parent, name);
  if (found) return found;
  const earlier = order.slice(0, order.indexOf(name));
  const at = parent.content.findLastIndex((item) => typeof item !== 'string' && earlier.includes(item.name));
  const made = adopt(parent, element(name));
  parent.content.splice(at + 1, 0, made);
  return made;
}

export function attributesXml(attributes: ReadonlyMap<string, string>): string {
  let xml = '';
  for (const [name, value] of attributes) xml += ` ${name}="${escapeAttribute(value)}"`;
  return xml;
}

export function toXml(item: XmlElement | string): string {
  if (typeof item === 'string') return item;
  const tag = item.prefix + item.name;
  const opening = `<${tag}${attributesXml(item.attributes)}`;
  return item.content.length === 0 ? `${opening}/>` : `${opening}>${item.content.map(toXml).join('')}</${tag}>`;
}
