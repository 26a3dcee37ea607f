import { fill } from '../message';
import { isMultilayer } from '../order/order';
import { holds, showCondition } from '../profile/condition';
import { fits, undecidedFacts } from '../profile/look-up';
import { inRange } from '../profile/range';
import type { Setting } from '../profile/settings';
import { isDecimal } from '../units/decimal';
import { showValue, type Value } from '../units/value-type';
import type { Check } from './check-table';
import { findingOf } from './check-finding';
import { type Demand, demandOf } from './requirement';
import { aboutHole, reportNoRow, type Scope } from './scope';

const ALLOWED = {
  en: '{label} measures {actual} and must be {required}: accepted within the rounding allowance of {allowance} mm.',
  zh: '{label}实测 {actual}，要求{required}：在 {allowance} mm 的取整容差之内，予以接受。',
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
  const message = aboutHole(scope, fill(ALLOWED, { label, ...shown, allowance: allowance.value }));
  report.findings.push({ ...finding, severity: 'note', message, source: allowance.source, steps: undefined });
}

function withinAllowance(actual: Value, { range }: Demand, { value }: Setting): boolean {
  return isDecimal(actual) && !!range && (inRange(actual.plus(value), range) || inRange(actual.minus(value), range));
}
