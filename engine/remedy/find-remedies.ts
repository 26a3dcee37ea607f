import type { Verdict } from '../check/finding';
import { evaluate } from '../evaluate';
import { fill } from '../message';
import { FIELD_KEYS } from '../order/fields';
import type { Order } from '../order/order';
import type { TableSet } from '../profile/table-set';
import type { Assessment } from '../result';
import { blockersOf, isCleared, needsMoreData, newBlockers } from './blockers';
import { describeChanges } from './describe';
import { EFFORT } from './efforts';
import { withField } from './lever';
import { pareDown } from './pare-down';
import { FACTORY_FIELDS } from './questions';
import type { Changes, Remedy } from './remedy';
import { clearBlockers } from './search';
import { type Edit, editedOrder, editedReading, type TrialBench, trialBench } from './trial-bench';

interface Option {
  readonly edits: readonly Edit[];
  readonly state: Assessment;
  readonly effort: number;
  /** The blockers that it leaves. */
  readonly left: number;
}

const MOST_OPTIONS = 3;
const MOST_SEARCHES = 8;
/** An option that asks this much more than the easiest is not worth a customer's time. */
const MOST_EXTRA_EFFORT = 8;
const BEST_FIRST: readonly Verdict[] = ['ok', 'review', 'incomplete', 'reject'];

const ELSEWHERE = {
  en: '{description}. That profile leaves {count} rules unchecked',
  zh: '{description}。该工厂的配置有 {count} 条规则未检查',
};

/** For a reject or a review: a few different ways to clear it, the easiest first, and then another factory. */
export function findRemedies(result: Assessment, tables: TableSet): Remedy[] {
  if (result.verdict !== 'reject' && result.verdict !== 'review') return [];
  const bench = trialBench(result, tables);
  const here = bestOf(searchOptions(bench)).slice(0, MOST_OPTIONS);
  const elsewhere = otherFactories(bench).filter(({ left }) => !left);
  return [...here, ...elsewhere.slice(0, 1)].flatMap(({ edits }) => prove(edits, result, tables) ?? []);
}

/** Searches again and again, each time barring one more kind of change that an earlier answer used. */
function searchOptions(bench: TrialBench): Option[] {
  const options = new Map<Assessment, Option>();
  const queue = new Map<string, readonly string[]>([['', []]]);
  let searches = 0;
  for (const barred of queue.values()) {
    if (searches++ === MOST_SEARCHES || bench.spent()) break;
    const found = clearBlockers(bench, new Set(barred));
    const option = optionOf(pareDown(found, bench), bench);
    if (option && !options.has(option.state)) options.set(option.state, option);
    for (const { lever } of option?.edits ?? found) {
      const further = [...barred, lever.family].sort();
      queue.set(further.join(), further);
    }
  }
  return [...options.values()];
}

function optionOf(edits: readonly Edit[], bench: TrialBench): Option | undefined {
  const state = bench.tryOut(edits);
  if (!improves(bench.original, state)) return undefined;
  // Twenty pads enlarged are one request to the customer, if a longer one.
  const families = new Map(edits.map(({ lever }) => [lever.family, lever.effort]));
  const effort = [...families.values()].reduce((sum, each) => sum + each, (edits.length - families.size) / 2);
  return { edits, state, effort, left: blockersOf(state).length };
}

/** No new reject, ever; a new review only as the price of lifting a reject. */
function improves(before: Assessment, after: Assessment): boolean {
  const brought = newBlockers(before, after);
  if (brought.some(({ severity }) => severity === 'reject') || needsMoreData(before, after)) return false;
  if (brought.length && (before.verdict !== 'reject' || after.verdict === 'reject')) return false;
  return blockersOf(before).some((finding) => isCleared(finding, before, after));
}

/** Those that get furthest. */
function bestOf(options: readonly Option[]): Option[] {
  const byOutcome = (one: Option, other: Option) =>
    BEST_FIRST.indexOf(one.state.verdict) - BEST_FIRST.indexOf(other.state.verdict) || one.left - other.left;
  const ranked = options.toSorted((one, other) => byOutcome(one, other) || one.effort - other.effort);
  const [best] = ranked;
  return ranked.filter(
    (option) => best && !byOutcome(option, best) && option.effort <= best.effort + MOST_EXTRA_EFFORT,
  );
}

function otherFactories(bench: TrialBench): Option[] {
  const { original, tables } = bench;
  const set = (order: Order, to: unknown) => ({ ...withField(order, 'pinnedPlan', undefined), factory: String(to) });
  const lever = { id: 'factory', family: 'factory', effort: EFFORT.factory, set };
  return tables
    .ids('factory')
    .filter((id) => id !== original.factory?.id)
    .flatMap((to) => optionOf([{ lever, to }], bench) ?? [])
    .filter(({ state }) => blockersOf(original).every((finding) => isCleared(finding, original, state)));
}

function prove(edits: readonly Edit[], before: Assessment, tables: TableSet): Remedy | undefined {
  const order = editedOrder(before.reading, edits);
  const result = evaluate(editedReading(before.reading, order), tables);
  const changes = changesBetween(before.reading.order, order);
  const description = describeChanges(changes, { ...before.order, factory: before.factory?.id });
  if (!description || !improves(before, result)) return undefined;
  const asked = Object.entries(changes).filter(([field]) => !FACTORY_FIELDS.some((own) => own === field));
  const count = result.unchecked.length;
  return {
    changes,
    description: changes.factory && count ? fill(ELSEWHERE, { description, count }) : description,
    proposal: describeChanges(Object.fromEntries(asked), before.order),
    verdict: result.verdict,
    clears: blockersOf(before).filter((finding) => isCleared(finding, before, result)),
    quote: result.quote,
    result,
  };
}

function changesBetween(before: Order, after: Order): Changes {
  const changed = FIELD_KEYS.filter((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]));
  return Object.fromEntries(changed.map((field) => [field, { from: before[field], to: after[field] }]));
}
