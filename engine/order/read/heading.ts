import { FIELDS, isFieldKey } from '../fields';
import { compact, fold } from './fold';
import { CERTAINTIES, type Certainty, namedBy } from './heading-names';
import { meaningOfTerms } from './heading-terms';
import { withoutSlips } from './heading-words';
import { BLIND_OR_BURIED, featureTarget, type Meaning, targetOf } from './targets';
import { suits, type TypedUnit, unitNamed, unitPattern } from './unit-words';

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

const BRACKETED = /[([{<]([^()[\]{}<>]*)[)\]}>]/g;
const UNIT_LEAD = /^(?:单位|units?|in) ?[: ] ?/;
const SURE_UNIT = unitPattern('mm2', 'cm2', 'm2', 'uin', 'mm', 'cm', 'um', 'mil', 'oz', 'percent');
const LOOSE_UNIT = new RegExp(
  `(?:单位 ?:? ?|\\bin )?(?<![a-z])(${SURE_UNIT}|inch(?:es)?|英寸|°|deg(?:rees)?|pcs|sets?|days|(?<=[ /])(?:in|天|片|套|k)$)(?![a-z])`,
  'g',
);
const ASIDES = /(?:±|\+\/-) ?\d+ ?%|必填|选填|可选|\b(?:required|optional|y\/n|yes\/no)\b|是\/否|有\/无/g;
const QUALIFIERS =
  /^(?:pcb|board|是否有?|有无|需要|has|with|is |need )[ .]*|[ .]*(?:要求|requirements?|type|类型|种类|与否)$/g;
const KIND = /(?:type|类型|种类)$/;
const LEAST = /^(?:min(?:imum)?\b|最小)|\bmin(?:imum)?\W*$/;

export function lessSure(match: HeadingMatch, certainty: Certainty): HeadingMatch {
  return CERTAINTIES.indexOf(match.certainty) < CERTAINTIES.indexOf(certainty) ? { ...match, certainty } : match;
}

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
  // An order's type is not its id.
  const unqualified = byName(name.replace(QUALIFIERS, '')).filter((match) => !isText(match) || !KIND.test(name));
  const least = byName(name.replace(LEAST, '')).filter((match) => ['mm', 'um'].includes(targetOf(match).unit ?? ''));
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
  if (chinese.length && english.length) return chinese[0]?.certainty === 'guess' ? english : chinese;
  // The half that is not understood may say something else: `Gold 厚度`.
  return chinese.length
    ? chinese.map((match) => lessSure(match, 'partial'))
    : english.map((match) => lessSure(match, 'guess'));
}

/** Features that change a verdict, and that no heading names unless the order may have them: 阻抗值, Half hole count. */
const TELLING_FEATURES = Object.entries({
  impedance: /阻抗|impedan[cz]|\b(?:ctrl|controlled) imp\b/,
  'half holes': /半孔|half.?hole|castellat/,
  'gold fingers': /金手指|gold.?(?:finger|connector|tab|contact)/,
  'blind vias': /盲孔|blind/,
  'buried vias': /埋孔|buried/,
  'edge plating': /包金?边|[板侧]边.{0,2}(?:镀|金属化)|边缘?.?镀|(?:edge|side).?plat|plated.?edge|kantenmetall/,
  'carbon ink': /碳油|carbon.?(?:ink|oil|print)/,
  'peelable mask': /蓝胶|可剥|peel.?(?:able|off)/,
});
const LONGEST_MENTION = 30;

function byMention(name: string): HeadingMatch[] {
  if (name.length > LONGEST_MENTION || /[无非]|\b(?:non?|without) /.test(name)) return [];
  if (/盲.{0,2}埋|埋.{0,2}盲|blind.*buried|buried.*blind/.test(name))
    return [{ target: BLIND_OR_BURIED, certainty: 'guess' }];
  const id = TELLING_FEATURES.find(([, words]) => words.test(name))?.[0];
  return id ? [{ target: featureTarget(id), certainty: 'guess' }] : [];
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

function takeUnits(heading: string): { name: string; units: Set<TypedUnit> } {
  const units = new Set<TypedUnit>();
  const take = (whole: string, word: string) => {
    const unit = unitNamed(word.trim().replace(UNIT_LEAD, ''));
    if (unit) units.add(unit);
    return unit ? ' ' : whole;
  };
  const name = heading.replace(BRACKETED, take).replace(LOOSE_UNIT, take);
  return {
    name: name
      .replace(/\([ x*/,]*\)/g, ' ')
      .replace(/[\s/,:*]+$/, '')
      .trim(),
    units,
  };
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

function findMatches(heading: string): HeadingMatch[] {
  const spaced = isFieldKey(heading) ? heading : heading.replace(/(?<=[a-z]{2})(?=[A-Z][a-z])|_/g, ' ');
  const folded = fold(spaced)
    .replaceAll('\n', ' ')
    .replace(ASIDES, '')
    .replace(/^[*\s]+|^\d{1,2}[.、)] ?|[*:?\s]+$/g, '');
  const { name, units } = takeUnits(folded);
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
