// Headings for copper, traces and sizes are built freely from a few terms, so they are parsed and not listed.
import type { Meaning } from './targets';

const LINE = '(?:traces?|tracks?|lines?|conductors?)';
const GAP = '(?:spacings?|spaces?|gaps?|clearances?|isolation|distance)';

/** Tried in this order at each place of a heading that has lost its spaces. */
const TERMS = {
  space: `${LINE}(?:to${LINE})?${GAP}|线路?间[距隙]|线[距隙]|线到线`,
  trace: `${LINE}(?:widths?)?|线路?宽度?|线[幅粗径]`,
  gap: `${GAP}|间[距隙]|距`,
  base: '基铜厚?度?|底铜厚?度?|基材铜厚|(?:base|start(?:ing)?)(?:copper|cu|foil)|(?:copper|cu)base',
  surfaceCopper: '表面铜厚度?|[面表]铜厚?度?',
  copper: '铜箔?(?:厚度?|重)?|copper|cu|foil',
  bulk: 'thickness|thick|thk|weight|wt|厚度',
  outer: '外(?![形型])层?|表层|[顶底]层|outer|external|ext|outside|top|bottom|o/l|ol',
  inner: '内层?|inner|internal|int|inside|i/l|il',
  finished: '完成|成品|成型|finish(?:ed)?|final',
  board: '单[片板只个]|pcs|single|piece',
  array: '连[片板]|联[片板]|[出交]货|套板|set|array|delivery|delivered',
  panel: '拼[板版]|panel|pnl',
  size: '尺寸|外[形型]|大小|sizes?|dimensions?|dims?|outline',
  length: '长度?|length|len',
  width: '宽度?|width|wid',
  least: '最[小细窄]|minimum|min|smallest',
  noise: 'layers?|board|br?d|pcb|unit|overall|required|and|[板层及和与/]|子|产品|单元|要求|设计|线路',
  letter: '[lwxy]',
};

type Term = keyof typeof TERMS | 'L' | 'W';

const NAMES = Object.keys(TERMS) as (keyof typeof TERMS)[];
const TERM = new RegExp(NAMES.map((name) => `(${TERMS[name]})`).join('|'), 'y');

function termsIn(heading: string): Term[] | undefined {
  const text = heading.replaceAll('&', '/').replace(/[^\p{L}\p{N}/]/gu, '');
  const terms: Term[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const match = TERM.exec(text);
    const name = match && NAMES[match.slice(1).findIndex(Boolean)];
    if (!name) return undefined;
    // An x between two sides is a times sign; alone or beside a y it is the length.
    const isTimes = match[0] === 'x' && /[lw长宽]|length|width/.test(text);
    if (name === 'letter' && !isTimes) terms.push(/[lx]/.test(match[0]) ? 'L' : 'W');
    else if (name !== 'noise' && name !== 'letter') terms.push(name);
  }
  return terms;
}

interface TermMeaning extends Meaning {
  /** The words could well mean something else. */
  readonly isGuess?: boolean;
}

class Terms {
  constructor(readonly list: readonly Term[]) {}
  has = (...terms: Term[]) => terms.some((term) => this.list.includes(term));
  only = (...terms: Term[]) => this.list.every((term) => terms.includes(term));
  first = (...terms: Term[]) => this.list.findIndex((term) => terms.includes(term));

  get side(): 'outer' | 'inner' | undefined {
    const [outer, inner] = [this.has('outer', 'surfaceCopper'), this.has('inner')];
    return outer === inner ? undefined : outer ? 'outer' : 'inner';
  }
}

function copperMeaning(terms: Terms): TermMeaning | undefined {
  if (!terms.only('copper', 'base', 'surfaceCopper', 'bulk', 'outer', 'inner', 'finished', 'least')) return undefined;
  const [isBase, isFinished] = [terms.has('base'), terms.has('finished', 'surfaceCopper')];
  if (terms.side === 'inner') return { target: 'innerCopper', isGuess: isFinished && isBase };
  if (isBase && isFinished) return undefined;
  if (terms.side) return { target: isBase ? 'outerBaseCopper' : isFinished ? 'outerFinishedCopper' : 'outerCopper' };
  const reversed = terms.first('inner') < terms.first('outer');
  return { target: isBase ? 'baseCopper' : isFinished ? 'finishedCopper' : 'copper', reversed };
}

function traceMeaning(terms: Terms): TermMeaning | undefined {
  if (!terms.only('trace', 'space', 'gap', 'width', 'outer', 'inner', 'least')) return undefined;
  const [trace, space] = [terms.first('trace', 'width'), terms.first('space', 'gap')];
  const holds = trace < 0 ? 'Space' : space < 0 ? 'Trace' : 'TraceSpace';
  const target = terms.side ? terms.side + holds : holds.charAt(0).toLowerCase() + holds.slice(1);
  return { target, reversed: space >= 0 && space < trace, isGuess: terms.only('gap') };
}

function sizeMeaning(terms: Terms): TermMeaning | undefined {
  if (!terms.only('size', 'length', 'width', 'L', 'W', 'board', 'array', 'panel', 'finished')) return undefined;
  const [length, width] = [terms.first('length', 'L'), terms.first('width', 'W')];
  const part = length < 0 === width < 0 ? 'Size' : width < 0 ? 'Length' : 'Width';
  const scope = (['array', 'panel', 'board'] as const).find((term) => terms.has(term));
  const isGuess = terms.only('L') || terms.only('W');
  return { target: scope ? scope + part : part.toLowerCase(), reversed: width >= 0 && width < length, isGuess };
}

/** Takes a folded heading without its unit. */
export function meaningOfTerms(heading: string): TermMeaning | undefined {
  // Alone, this is the line of an order.
  if (/^lines?$/.test(heading)) return undefined;
  const terms = new Terms(termsIn(heading) ?? []);
  if (terms.has('copper', 'base', 'surfaceCopper')) return copperMeaning(terms);
  if (terms.has('trace', 'space', 'gap')) return traceMeaning(terms);
  return terms.has('size', 'length', 'width', 'L', 'W') ? sizeMeaning(terms) : undefined;
}
