// Headings for copper, traces and sizes are built freely from a few terms, so they are parsed and not listed.
import type { Meaning } from './targets';

const LINE = '(?:traces?|tracks?|lines?|conductors?)';
const GAP = '(?:spacings?|spaces?|(?:air)?gaps?|separation|clearances?|isolation|insulation|distance)';

/** Tried in this order at each place of a heading that has lost its spaces. */
const TERMS = {
  space: `${LINE}(?:to${LINE})?${GAP}|${LINE}to${LINE}|[导走]?线路?间(?:距离?|隙)|线[距隙]|线到线`,
  trace: `${LINE}(?:widths?|w$)?|[导走]?线路?宽度?|线[幅粗径]|(?<=最细)线$`,
  gap: `${GAP}|间[距隙]|距`,
  base: '基铜厚?度?|底铜厚?度?|基材铜厚|(?:base|start(?:ing)?)(?:copper|cu|foil)|(?:copper|cu)(?:base|start(?:ing)?)',
  surfaceCopper: '表面铜厚?度?|[面表]铜厚?度?|surface(?:copper|cu)',
  copper: '铜箔?(?:厚度?|重)?|copper|cu|foil',
  bulk: 'thickness|thick|thk|weight|wt|lamination|cladding|厚度?|重量',
  outer: '外(?![形型])层?|表层|[顶底]层|outers$|outer|external|ext|out(?!line)(?:side)?|top|bottom|o/l|ol',
  inner: '内层?|芯板|core|mid(?:dle)?|inners$|inner|internal|int|inn|inside|(?<=out/)in|in(?=/out)|i/l|il',
  finished: '完成|成品|成型|finish(?:ed)?|fin(?:al|(?!est))|end|电?镀后|afterplating',
  board: '单[片板只个]|pcs|single|piece',
  array: '连[片板]|联[片板]|[出交]货|套板|set|array|delivery|delivered',
  panel: '拼[板版]|panel|pnl',
  size: '尺寸|外[形型]|大小|sizes?|dimensions?|dims?|measurements?|outline',
  length: '长[度边]?|length|lgth|len|long',
  height: '高度?|height',
  width: '宽[度边]?|短边|breadth|width|wdth|wide?|wd',
  least: '最[小细窄]值?|minimum|min|smallest|narrowest|finest|thinnest|tightest',
  noise:
    'layers?|board|br?d|pcb|card|part|unit|overall|required|nominal|design|circuit|sides?|and|of|on|the|[板层及和与/]|子|产品|单元|要求|设计|线路|形式',
  letter: '[lwxy]|水平|垂直|[横纵]向',
};

type Term = keyof typeof TERMS | 'L' | 'W';

const NAMES = Object.keys(TERMS) as (keyof typeof TERMS)[];
const TERM = new RegExp(NAMES.map((name) => `(${TERMS[name]})`).join('|'), 'y');

function termsIn(heading: string): Term[] | undefined {
  const text = heading.replaceAll('&', '/').replace(/[^\p{L}\p{N}/]/gu, '');
  const terms: Term[] = [];
  const letters = new Map<number, string>();
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const match = TERM.exec(text);
    const name = match && NAMES[match.slice(1).findIndex(Boolean)];
    if (!name) return undefined;
    if (name === 'letter') letters.set(terms.length, match[0]);
    if (name !== 'noise') terms.push(name);
  }
  // Beside a named side, an x is a times sign or that side's axis.
  const namesSide = terms.some((term, at) => /^(?:length|width|height|[lw])$/.test(letters.get(at) ?? term));
  return terms.flatMap((term, at): Term[] => {
    const letter = letters.get(at);
    if (!letter) return [term];
    if (namesSide && !/[lw]/.test(letter)) return [];
    return [/[lx]|水平|横/.test(letter) ? 'L' : 'W'];
  });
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
  if (!terms.only('trace', 'space', 'gap', 'width', 'size', 'outer', 'inner', 'least')) return undefined;
  const [trace, space] = [terms.first('trace', 'width'), terms.first('space', 'gap')];
  const holds = trace < 0 ? 'Space' : space < 0 ? 'Trace' : 'TraceSpace';
  const target = terms.side ? terms.side + holds : holds.charAt(0).toLowerCase() + holds.slice(1);
  return { target, reversed: space >= 0 && space < trace, isGuess: terms.only('gap') };
}

function sizeMeaning(terms: Terms): TermMeaning | undefined {
  if (!terms.only('size', 'length', 'height', 'width', 'bulk', 'L', 'W', 'board', 'array', 'panel', 'finished'))
    return undefined;
  // A thickness, or a height beside a length, can only be the third of three figures.
  const hasDepth = terms.has('bulk') || (terms.has('height') && terms.has('length', 'L'));
  if (hasDepth && !(terms.has('length', 'L') && terms.has('width', 'W') && terms.list.at(-1)?.match(/bulk|height/)))
    return undefined;
  const [length, width] = [terms.first('length', 'height', 'L'), terms.first('width', 'W')];
  const part = length < 0 === width < 0 ? 'Size' : width < 0 ? 'Length' : 'Width';
  const scope = (['array', 'panel', 'board'] as const).find((term) => terms.has(term));
  const isGuess =
    terms.only('L', 'finished') || terms.only('W', 'finished') || (terms.has('height') && part === 'Length');
  return { target: scope ? scope + part : part.toLowerCase(), reversed: width >= 0 && width < length, isGuess };
}

/** Takes a folded heading without its unit. */
export function meaningOfTerms(heading: string): TermMeaning | undefined {
  // Alone, this is the line of an order.
  if (/^lines?$/.test(heading)) return undefined;
  // Or how it is cut.
  if (/^(?:外形|outline)(?:要求)?$/.test(heading)) return { target: 'size', isGuess: true };
  const terms = new Terms(termsIn(heading) ?? []);
  if (terms.has('copper') && terms.has('least') && terms.has('width', 'gap', 'space', 'trace'))
    return traceMeaning(new Terms(terms.list.filter((term) => term !== 'copper')));
  if (terms.has('copper', 'base', 'surfaceCopper')) return copperMeaning(terms);
  if (terms.has('trace', 'space', 'gap')) return traceMeaning(terms);
  return terms.has('size', 'length', 'height', 'width', 'L', 'W') && !/layer|层/.test(heading)
    ? sizeMeaning(terms)
    : undefined;
}
