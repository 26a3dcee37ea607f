import { FIELD_KEYS, FIELDS } from '../fields';
import { FEATURES } from '../fields/choices';
import { compact, fold } from './fold';
import { GUESSES, LOOSE, SHARED_NAMES } from './heading-lists';
import { targetByPattern } from './heading-patterns';
import { ruleForWords } from './heading-words';
import { featureTarget } from './targets';

/**
 * How sure a heading's meaning is, surest first. A `partial` match left some words aside, and a `guess` could well
 * mean something else: both give way to a surer column, and a guess also needs cells that bear it out.
 */
export const CERTAINTIES = ['own', 'synonym', 'partial', 'guess'] as const;
export type Certainty = (typeof CERTAINTIES)[number];

interface Named {
  readonly target: string;
  readonly certainty: Certainty;
  readonly isLoose?: boolean;
}

// prettier-ignore
const EVENED: Readonly<Record<string, string>> = {
  color: 'colour', φ: '', '#': ' no ', '№': ' no ', number: ' no ', num: ' no ', nr: ' no ', nbr: ' no ', minimum: 'min',
  cnt: 'count', cust: 'customer', bd: 'board', brd: 'board', surf: 'surface', qty: 'quantity', "q'ty": 'quantity',
  联片: '连片', 联板: '连片', 连板: '连片', 连版: '连片', 拼版: '拼板', 排版: '拼板', 排板: '拼板', 成形: '成型',
};
const UNEVEN = new RegExp(
  Object.keys(EVENED)
    .map((word) => (/^[a-z]/.test(word) && word !== 'color' ? `\\b${word}\\b` : word))
    .join('|'),
  'g',
);

/** Spellings and abbreviations of one word meet here. */
const evened = (folded: string) => folded.replace(UNEVEN, (word) => EVENED[word] ?? word);

/** The words in any order: `Copper, hole`. Takes evened text. */
const sortedKey = (even: string) =>
  `~${even
    .split(/[^\p{L}\p{N}]+/u)
    .sort()
    .join('')}`;

function buildIndex(): Map<string, Named[]> {
  const index = new Map<string, Named[]>();
  const add = (target: string, certainty: Certainty, names: readonly string[]) => {
    for (const name of names) {
      const even = evened(fold(name));
      const named = { target, certainty, ...(LOOSE.has(name) && { isLoose: true }) };
      // `Unit size` is not `Size unit`.
      const keys = /\/|. unit$/.test(even) ? [compact(even)] : [compact(even), sortedKey(even)];
      for (const key of keys) index.set(key, [...(index.get(key) ?? []), named]);
    }
  };
  for (const key of FIELD_KEYS) add(key, 'own', [FIELDS[key].heading.en, FIELDS[key].heading.zh]);
  for (const key of FIELD_KEYS) add(key, 'synonym', [key, ...(FIELDS[key].synonyms ?? [])]);
  for (const [target, names] of Object.entries(SHARED_NAMES)) add(target, 'synonym', names);
  for (const [target, names] of Object.entries(GUESSES)) add(target, 'guess', names);
  for (const { id, zh, synonyms = [] } of FEATURES) add(featureTarget(id), 'synonym', [id, zh, ...synonyms]);
  return index;
}

/** `Package` is how the boards are packed, `Core` and `Prepreg` say which is used, and `Samples` how many. */
const isSameInPlural = ({ target }: Named) => !['packages', 'cores', 'prepregs', 'sample'].includes(target);
const asSynonym = (named: Named): Named => (named.certainty === 'own' ? { ...named, certainty: 'synonym' } : named);

let index: Map<string, Named[]> | undefined;

/** What a folded heading without its unit may mean, likeliest first. */
export function namedBy(heading: string): readonly Named[] {
  index ??= buildIndex();
  const even = evened(heading);
  const key = compact(even);
  // `Pos.` is no plural of `PO`.
  const plural = key.length > 2 ? (index.get(`${key}s`) ?? index.get(key.replace(/(?<=...)s$/, ''))) : undefined;
  const listed = index.get(key) ?? index.get(sortedKey(even)) ?? plural?.filter(isSameInPlural).map(asSynonym);
  if (listed) return listed;
  const rule = ruleForWords(key);
  const target = rule?.target ?? targetByPattern(key);
  return target ? [{ target, certainty: rule?.isGuess ? 'guess' : 'synonym' }] : [];
}
