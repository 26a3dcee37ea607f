import { damaged } from '../file-error';
import { unescapeText } from './escape';

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, COLON, EQUALS, GREATER, QUESTION] = [32, 33, 34, 39, 47, 58, 61, 62, 63];
const CDATA = '<![CDATA[';
const MAX_ATTRIBUTES = 1000;

/**
 * Steps from tag to tag. Unlike a SAX parser it allocates almost nothing and tells where each tag lies,
 * which lets a patch copy all that it does not change.
 */
export class XmlScanner {
  /** Without its prefix. */
  name = '';
  kind: 'open' | 'close' | 'empty' = 'empty';
  start = 0;
  end = 0;
  private nameEnd = 0;
  /** Four offsets for each attribute: where its name and its value start and end. */
  private readonly offsets: number[] = [];
  private offsetCount = 0;

  constructor(
    readonly xml: string,
    /** Named when the XML is broken. */
    readonly part: string,
  ) {}

  next(): boolean {
    const { xml } = this;
    for (let at = xml.indexOf('<', this.end); at >= 0; at = xml.indexOf('<', at)) {
      const first = xml.charCodeAt(at + 1);
      if (first !== BANG && first !== QUESTION) {
        this.readTag(at, first === SLASH);
        return true;
      }
      at = this.endOfAside(at);
    }
    return false;
  }

  /** Moves to the next child of the open element, or to its closing tag. Each child must be read or skipped. */
  nextChild(): boolean {
    if (!this.next()) throw damaged(this.part);
    return this.kind !== 'close';
  }

  /** Moves to the end of the current element. */
  skip(): void {
    for (let depth = this.kind === 'open' ? 1 : 0; depth > 0;) {
      if (!this.nextChild()) depth--;
      else if (this.kind === 'open') depth++;
    }
  }

  /** The text of the current element, which it moves past. */
  text(): string {
    if (this.kind !== 'open') return '';
    const from = this.end;
    this.skip();
    const content = this.xml.slice(from, this.start);
    return content.includes('<') ? this.mixedText(from, this.start) : unescapeText(content);
  }

  /** The name with its prefix. */
  tag(): string {
    return this.xml.slice(this.start + 1, this.nameEnd);
  }

  attribute(name: string): string | undefined {
    const { offsets } = this;
    for (let index = 0; index < this.offsetCount; index += 4) {
      const start = offsets[index] ?? 0;
      if (offsets[index + 1] === start + name.length && this.xml.startsWith(name, start)) return this.valueAt(index);
    }
    return undefined;
  }

  attributes(): Map<string, string> {
    const attributes = new Map<string, string>();
    for (let index = 0; index < this.offsetCount; index += 4) {
      attributes.set(this.xml.slice(this.offsets[index], this.offsets[index + 1]), this.valueAt(index));
    }
    return attributes;
  }

  private valueAt(index: number): string {
    return unescapeText(this.xml.slice(this.offsets[index + 2], this.offsets[index + 3]));
  }

  private readTag(start: number, closes: boolean): void {
    const { xml } = this;
    let nameStart = start + (closes ? 2 : 1);
    let at = nameStart;
    for (let code; (code = xml.charCodeAt(at)) > SPACE && code !== GREATER && code !== SLASH; at++) {
      if (code === COLON) nameStart = at + 1;
    }
    this.name = xml.slice(nameStart, at);
    this.nameEnd = at;
    this.start = start;
    this.offsetCount = 0;
    for (let code; (code = xml.charCodeAt(at)) !== GREATER;) {
      at = code <= SPACE || code === SLASH ? at + 1 : this.readAttribute(at);
    }
    this.end = at + 1;
    if (closes) this.kind = 'close';
    else this.kind = xml.charCodeAt(at - 1) === SLASH ? 'empty' : 'open';
  }

  private readAttribute(start: number): number {
    const { xml, offsets } = this;
    let at = start;
    let code = xml.charCodeAt(at);
    while (code > SPACE && code !== EQUALS && code !== GREATER) code = xml.charCodeAt(++at);
    const nameEnd = at;
    while (code <= SPACE || code === EQUALS) code = xml.charCodeAt(++at);
    const end = code === QUOTE || code === APOSTROPHE ? xml.indexOf(code === QUOTE ? '"' : "'", at + 1) : -1;
    if (end < 0 || this.offsetCount > 4 * MAX_ATTRIBUTES) throw damaged(this.part);
    offsets[this.offsetCount++] = start;
    offsets[this.offsetCount++] = nameEnd;
    offsets[this.offsetCount++] = at + 1;
    offsets[this.offsetCount++] = end;
    return end + 1;
  }

  /** The end of a comment, a CDATA section, a declaration, or a tag inside text. */
  private endOfAside(start: number): number {
    let closer = '>';
    if (this.xml.startsWith('<!--', start)) closer = '-->';
    if (this.xml.startsWith(CDATA, start)) closer = ']]>';
    const at = this.xml.indexOf(closer, start);
    if (at < 0) throw damaged(this.part);
    return at + closer.length;
  }

  private mixedText(from: number, to: number): string {
    let text = '';
    for (let at = from; at < to;) {
      const aside = this.xml.indexOf('<', at);
      text += unescapeText(this.xml.slice(at, aside));
      at = this.endOfAside(aside);
      if (this.xml.startsWith(CDATA, aside)) text += this.xml.slice(aside + CDATA.length, at - ']]>'.length);
    }
    return text;
  }
}
