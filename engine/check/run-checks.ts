import { ringField } from '../facts/hole-facts';
import { fill, type Message } from '../message';
import type { FieldKey } from '../order/fields';
import { isMultilayer } from '../order/order';
import { holds, showCondition } from '../profile/condition';
import { fits, undecidedFacts } from '../profile/look-up';
import { inRange } from '../profile/range';
import { fillWords } from '../profile/reference';
import type { Setting } from '../profile/settings';
import { isDecimal } from '../units/decimal';
import { showValue, type Value } from '../units/value-type';
import type { Check } from './check-table';
import type { Comparison, Finding } from './finding';
import { type Demand, demandOf } from './requirement';
import { aboutHole, fieldsBehind, reportNoRow, type Scope } from './scope';

const WORDS = {
  must: { en: '{label} is {actual}; it must be {required}.', zh: '{label}为 {actual}，要求{required}。' },
  should: { en: '{label} is {actual}; it should be {required}.', zh: '{label}为 {actual}，宜{required}。' },
  mustBe: { en: '{label} is {actual}; it must be {required}.', zh: '{label}为“{actual}”，要求为 {required}。' },
  shouldBe: { en: '{label} is {actual}; it should be {required}.', zh: '{label}为“{actual}”，宜为 {required}。' },
  unstated: { en: 'not stated', zh: '未填写' },
  advised: { en: '{miss} {advice}', zh: '{miss}{advice}' },
  whose: { en: '{profile}: {message}', zh: '{profile}：{message}' },
  allowed: {
    en: '{label} measures {actual} and must be {required}: accepted within the rounding allowance of {allowance} mm.',
    zh: '{label}实测 {actual}，要求{required}：在 {allowance} mm 的取整容差之内，予以接受。',
  },
};

/** Applies one profile's checks to the order and to each of its holes. `allowance` is for measured artwork. */
export function runChecks(order: Scope, holes: readonly Scope[] | undefined, allowance?: Setting): void {
  const multilayer = isMultilayer(order.order);
  for (const check of order.profile.checks) {
    if (check.multilayerOnly && multilayer === false) continue;
    // Without a hole list, the order's own facts leave a hole's check unchecked.
    for (const scope of check.perHole && holes ? holes : [order]) runCheck(check, scope, allowance);
  }
}

function runCheck(check: Check, scope: Scope, allowance: Setting | undefined): void {
  const { rule, row, test } = check;
  const { facts, report, profile } = scope;
  const applies = fits(row, facts);
  if (applies === false) return;
  const leaveUnchecked = (missing: readonly string[]) =>
    void report.unchecked.push({ rule, profile: profile.id, missing });
  const undecided = applies ? [] : undecidedFacts(row, facts);
  if (!test) return applies ? void report.findings.push(findingOf(check, scope)) : leaveUnchecked(undecided);

  const actual = facts(test.key);
  if (actual === undefined) return leaveUnchecked([...undecided, test.key]);
  if (!applies) return leaveUnchecked(undecided);
  const demand = demandOf(test.requirement, facts);
  if (demand.kind === 'unknown') return leaveUnchecked(demand.missing);
  // A missing row leaves a preference unchecked; a limit goes to a person.
  if (demand.kind === 'none')
    return check.severity === 'note' ? leaveUnchecked([]) : reportNoRow(scope, demand.table, rule);
  if (holds(demand.condition, actual)) return;

  const { type, label, measurable } = test.fact;
  const shown = { actual: showValue(actual, type), required: showCondition(demand.condition, type) };
  const comparison = { fact: test.key, actual, required: demand.condition, range: demand.range, shown };
  const finding = findingOf(check, scope, comparison, demand);
  if (!allowance || !measurable || !withinAllowance(actual, demand, allowance))
    return void report.findings.push(finding);
  if (check.severity === 'note') return;
  const message = aboutHole(scope, fill(WORDS.allowed, { label, ...shown, allowance: allowance.value }));
  report.findings.push({ ...finding, severity: 'note', message, source: allowance.source, steps: undefined });
}

function withinAllowance(actual: Value, { range }: Demand, { value }: Setting): boolean {
  return isDecimal(actual) && !!range && (inRange(actual.plus(value), range) || inRange(actual.minus(value), range));
}

function findingOf(check: Check, scope: Scope, comparison?: Comparison, demand?: Demand): Finding {
  const { rule, severity, row } = check;
  const { profile } = scope;
  const message = aboutHole(scope, messageOf(check, scope, comparison));
  return {
    rule,
    severity,
    message: profile.kind === 'specification' ? fill(WORDS.whose, { profile: profile.name, message }) : message,
    fields: fieldsOf(check, scope),
    hole: scope.hole?.index,
    comparison,
    // The figure's own row, which still shows a Reading made in applying it.
    source: demand?.source ? { ...demand.source, label: demand.source.label ?? row.source.label } : row.source,
    steps: row.values.steps,
  };
}

function messageOf({ row, test, severity }: Check, { profile, facts }: Scope, comparison?: Comparison): Message {
  const advice = row.values.advice && fillWords(row.values.advice, profile, facts);
  if (!test || !comparison) return advice ?? WORDS.unstated;
  const { low, high } = comparison.range ?? {};
  const bounded = comparison.range && !(low && high && low.limit.eq(high.limit));
  const [must, should] = bounded ? [WORDS.must, WORDS.should] : [WORDS.mustBe, WORDS.shouldBe];
  const miss = fill(severity === 'note' ? should : must, { label: test.fact.label, ...comparison.shown });
  return advice ? fill(WORDS.advised, { miss, advice }) : miss;
}

function fieldsOf({ row, test }: Check, { hole }: Scope): FieldKey[] {
  const ends = test?.requirement.kind === 'range' ? [test.requirement.range.low, test.requirement.range.high] : [];
  const limitFacts = ends.flatMap((end) => {
    if (!end || isDecimal(end.limit) || end.limit.kind === 'setting') return [];
    if (end.limit.kind === 'fact') return [end.limit.fact];
    return end.limit.table.rows.flatMap(({ when }) => when.map(({ fact }) => fact));
  });
  const fields = fieldsBehind([...(test ? [test.key] : []), ...row.when.map(({ fact }) => fact), ...limitFacts]);
  const padFromRingField = hole && !hole.entry.pad && test?.fact.measurable && fields[0] === 'holes';
  return padFromRingField ? [ringField(hole.entry), ...fields] : fields;
}
