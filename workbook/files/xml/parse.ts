import { damaged, fileError } from '../file-error';
import { MAX_XML_ELEMENTS } from '../limits';
import type { XmlElement } from './element';
import { XmlScanner } from './scanner';

const MAX_DEPTH = 200;

/** Gives the root element. The content of the element named `unparsed` stays one string. */
export function parseXml(xml: string, part: string, unparsed?: string): XmlElement {
  const scanner = new XmlScanner(xml, part);
  let count = 0;

  function readElement(depth: number): XmlElement {
    if (depth > MAX_DEPTH) throw damaged(part);
    if (++count > MAX_XML_ELEMENTS) throw fileError('too-complex');
    const { name } = scanner;
    const tag = scanner.tag();
    const prefix = tag.slice(0, tag.length - name.length);
    const made: XmlElement = { name, prefix, attributes: scanner.attributes(), content: [] };
    if (scanner.kind === 'empty') return made;
    let from = scanner.end;
    if (name === unparsed) scanner.end = Math.max(from, xml.lastIndexOf(`</${tag}`));
    for (;;) {
      const more = scanner.nextChild();
      if (scanner.start > from) made.content.push(xml.slice(from, scanner.start));
      if (!more) break;
      made.content.push(readElement(depth + 1));
      from = scanner.end;
    }
    if (scanner.name !== name) throw damaged(part);
    return made;
  }

  if (!scanner.nextChild()) throw damaged(part);
  return readElement(0);
}

/** Parts are UTF-8 by custom, but may be UTF-16, and some exporters declare a code page. */
export function decodeXml(bytes: Uint8Array, part: string): string {
  try {
    return new TextDecoder(xmlEncoding(bytes)).decode(bytes);
  } catch {
    throw damaged(part);
  }
}

function xmlEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  return declared === undefined || /^utf/i.test(declared) ? 'utf-8' : declared;
}
