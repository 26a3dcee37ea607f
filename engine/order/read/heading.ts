import { FIELDS, isFieldKey } from '../fields';
import { compact, fold } from './fold';
import { byMention } from './heading-mentions';
import { CERTAINTIES, type Certainty, namedBy } from './heading-names';
import { meaningOfTerms } from './heading-terms';
import { BRACKETED, takeUnits } from './heading-units';
import { withoutSlips } from './heading-words';
import { isOtherBusiness } from './other-business';
import { isSize, type Meaning, targetOf } from './targets';
import { suits, type TypedUnit } from './unit-words';

export interface HeadingMatch extends Meaning {
  readonly certainty: Certainty;
  /** The heading is used for other things too, so at least one of its cells must be readable. */
  readonly isLoose?: boolean;
  /** Its counts are written with decimals, so `200.000` is two hundred. */
  readonly hasDecimals?: boolean;
  /** Its unit is not in the heading, but follows from the other columns. */
  readonly isUnitInferred?: boolean;
}

const LONGEST_HEADING = 120;
const MOST_REMEMBERED = 2000;

const ASIDES = /(?:±|\+\/-) ?\d+ ?%|必填|选填|可选|\b(?:required|optional|y\/n|yes\/no)\b|是\/否|有\/无/g;
const QUALIFIERS =
  /^(?:pcb|board|是否有?|有无|需要|has|with|is |need |how many |how |what |which )[ .]*|的|什么|多少|多(?=[厚长宽])|[ .]*(?:要求|requirements?|type|类型|种类|与否)$/g;
const KIND = /(?:type|类型|种类)$/;
const QUESTION = /^(?:是否|有无|has )/;
/** A sum of money, or the figure after a ±. */
const OTHER_SIGN = /[$¥€£]|(?:±|\+\/?-)[ )]*$/;
const LEAST = /^(?:min(?:imum)?\b|最小)|\bmin(?:imum)?\W*$/;

export function lessSure(match: HeadingMatch, certainty: Certainty): HeadingMatch {
  return CERTAINTIES.indexOf(match.certainty) < CERTAINTIES.indexOf(certainty) ? { ...match, certainty } : match;
}

export const isSure = ({ certainty }: HeadingMatch) => certainty === 'own' || certainty === 'synonym';

export const isText = ({ target }: Meaning) => isFieldKey(target) && FIELDS[target].type.kind === 'text';

function byName(name: string): HeadingMatch[] {
  if (!compact(name)) return [];
  const named = namedBy(name);
  const { isGuess, reversed, target } = meaningOfTerms(name) ?? {};
  if (!target || (named[0] && named[0].certainty !== 'guess')) return [...named];
  return [...named, { target, ...(reversed && { reversed }), certainty: isGuess ? 'guess' : 'synonym' }];
}

/** Also without words that add nothing, and in two languages at once. */
function byWords(name: string): HeadingMatch[] {
  const whole = byName(name);
  if (whole.length) return whole;
  // An order's type is not its id, and a yes is neither a hole list nor a laminate.
  const unqualified = byName(name.replace(QUALIFIERS, '')).filter((match) =>
    isText(match) ? !KIND.test(name) : !(QUESTION.test(name) && ['holes', 'material'].includes(match.target)),
  );
  const least = byName(name.replace(LEAST, '')).filter(
    (match) => ['mm', 'um'].includes(targetOf(match).unit ?? '') && !isSize(match),
  );
  return (unqualified.length ? unqualified : least).map((match) => lessSure(match, 'synonym'));
}

function inTwoLanguages(name: string): HeadingMatch[] {
  const [, first = '', second = ''] =
    /^(.*\p{Script=Han})(\P{Script=Han}{2,})$/u.exec(name) ??
    /^(\P{Script=Han}{2,}?)[ /(\n]+(.?\p{Script=Han}.*)$/u.exec(name) ??
    /^(\P{Script=Han}{2,})(.+)$/u.exec(name) ??
    [];
  if (!/\p{Script=Han}/u.test(name)) return [];
  const halves = [first, second].map((half) => byWords(half.trim()));
  const [chinese = [], english = []] = /\p{Script=Han}/u.test(first) ? halves : halves.reverse();
  if (chinese[0] && english[0]) {
    if (chinese[0].certainty === 'guess') return english;
    const { fields } = targetOf(english[0]);
    if (chinese[0].target === english[0].target || targetOf(chinese[0]).fields.some((field) => fields.includes(field)))
      return chinese;
  }
  // The other half may say something else, most of all as one word in front: `LED 数量`.
  return chinese.length
    ? chinese.map((match) => lessSure(match, /^[a-z]+ ?$/.test(first) ? 'guess' : 'partial'))
    : english.map((match) => lessSure(match, 'guess'));
}

/** Two names for one thing: `Dicke / Thickness`. */
function saidTwice(name: string): HeadingMatch[] {
  const [first = [], second = []] = name.includes('/') ? name.split('/').map((half) => byWords(half.trim())) : [];
  return name.split('/').length === 2 && first[0]?.target === second[0]?.target ? first : [];
}

function byHeading(name: string): HeadingMatch[] {
  const unbracketed = () => byWords(name.replace(BRACKETED, ' ').trim()).map((match) => lessSure(match, 'guess'));
  const turned = () => byWords(name.replace(/^(.*?)\((.*)\)$/, '$2 $1'));
  const misspelt = () => {
    const respelt = withoutSlips(name);
    return respelt === name ? [] : byWords(respelt).map((match) => lessSure(match, 'guess'));
  };
  for (const attempt of [
    () => byWords(name),
    turned,
    () => inTwoLanguages(name),
    () => saidTwice(name),
    unbracketed,
    misspelt,
  ]) {
    const matches = attempt();
    if (matches.length) return matches;
  }
  return [];
}

function withUnit(match: HeadingMatch, units: ReadonlySet<TypedUnit>): HeadingMatch[] {
  const measure = targetOf(match).unit;
  if (!measure) return isFieldKey(match.target) && units.size ? [] : [match];
  const [unit, other] = units;
  if (![...units].every((named) => suits(named, measure))) return [];
  // A thickness in micrometres is more often a plating's.
  const sure = match.target === 'thickness' && unit === 'um' ? lessSure(match, 'guess') : match;
  return [unit && !other ? { ...sure, unit } : sure];
}

/** Folded, with its words apart, and without what only tells how to fill the column in. */
export function plainHeading(heading: string): string {
  const spaced = isFieldKey(heading) ? heading : heading.replace(/(?<=[a-z]{2})(?=[A-Z][a-z])|_/g, ' ');
  return fold(spaced)
    .replaceAll('\n', ' ')
    .replace(ASIDES, '')
    .replace(/^[*\s]+|^\d{1,2}[.、)] ?|[*:?\s]+$/g, '');
}

/** The boards in a panel may be those in the factory's own, and in a PNL they mostly are. */
function unlessOwnPanel(match: HeadingMatch, folded: string): HeadingMatch {
  if (match.target !== 'boardsPerUnit') return match;
  if (/pnl|排[版板]数/.test(folded)) return lessSure(match, 'guess');
  return /panel\b/.test(folded) ? lessSure(match, 'partial') : match;
}

function findMatches(heading: string): HeadingMatch[] {
  const folded = plainHeading(heading);
  const { name, units } = takeUnits(folded);
  if (OTHER_SIGN.test(name) && !/tol|公差|deviation|偏差/.test(name)) return [];
  const matches = byNameAndUnits(folded, name, units).map((match) => unlessOwnPanel(match, folded));
  return matches.every(isSure) || !isOtherBusiness(name) ? matches : matches.filter(isSure);
}

function byNameAndUnits(folded: string, name: string, units: ReadonlySet<TypedUnit>): HeadingMatch[] {
  // `Pcs/set` and `SET尺寸` only seem to name a unit, and a bare `Sets` is one.
  const whole = units.has('pcs') || units.has('set') ? byWords(folded) : [];
  const counts = (match: HeadingMatch) => (match.target === 'quantity' ? withUnit(match, units) : [match]);
  if (whole.length) return whole.flatMap(counts);
  const matches = byHeading(name).flatMap((match) => withUnit(match, units));
  if (!matches.length && units.has('pcs') && /^(?:amount|number|no\.?|total|order(?:ed)?)$/.test(name))
    return withUnit({ target: 'quantity', certainty: 'guess' }, units);
  // Only copper is weighed in ounces.
  if (!matches.length && units.has('oz') && name)
    return byWords(`${name} copper`).flatMap((match) => withUnit(lessSure(match, 'guess'), units));
  if (matches.length || units.size < 2) return matches;
  const measured = new Set([...units].filter((unit) => unit !== 'pcs' && unit !== 'set'));
  return byWords(folded.replace(BRACKETED, ' ').replace(/(?:mm|cm|inch)$/, '')).flatMap((match) =>
    withUnit(match, measured),
  );
}

/** What ERPs, queries and pivot tables put around the name of a field. */
const CUSTOM_FIELD =
  /^(?:zz?|u|f|x_studio|x|udf|usr|cf)_|__c$|^(?:orders?|board|pcb|specs?|param(?:eter)?s|options|details|data|items?|fields|column1|value)\.(?=\w)|^order_line\/|^sum of |^求和项[:：]/gi;

function anyMatches(heading: string): HeadingMatch[] {
  const [matches, bare] = [findMatches(heading), heading.replace(CUSTOM_FIELD, '')];
  if (bare === heading)
    return matches.length ? matches : byMention(fold(heading.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ')));
  // `x_size` is a length, but `x_finish` a finish.
  return matches[0] && matches[0].certainty !== 'guess' ? matches : [...anyMatches(bare), ...matches];
}

const remembered = new Map<string, readonly HeadingMatch[]>();

/** What a column under this heading may hold, likeliest first. */
export function matchHeading(heading: string): readonly HeadingMatch[] {
  if (heading.length > LONGEST_HEADING) return [];
  const matches = remembered.get(heading) ?? anyMatches(heading);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(heading, matches);
  return matches;
}

/** A field's key stands for the field in its own unit, as JSON has it. */
export function matchKey(key: string): HeadingMatch | undefined {
  if (!isFieldKey(key)) return undefined;
  const { type } = FIELDS[key];
  const unit = type.kind === 'number' && (type.unit === 'mm' || type.unit === 'um') ? type.unit : undefined;
  return { target: key, certainty: 'own', ...(unit && { unit }) };
}
