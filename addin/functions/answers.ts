import { InputError } from '../../engine/input-error';
import type { Lang } from '../../engine/message';
import type { TableSet } from '../../engine/profile/table-set';
import { CALCULATOR_NAMES } from './calculator-names';
import { TABLE_FUNCTIONS } from './table-functions';
import { byName, type FunctionResult, NoAnswer, type TableFunction } from './worksheet-function';

export interface FunctionContext {
  /** The workbook's tables as they stand now. It rejects with an InputError while they are broken. */
  tables(): Promise<TableSet>;
  lang(): Lang;
}

type Answerer = (values: readonly unknown[]) => Promise<FunctionResult>;

/** Excel recalculates after an edit before it reports that edit, so a recalculation waits for the report. */
const EVENT_DELAY_MS = 200;
const MOST_REMEMBERED = 50_000;
const NOT_LOADED = {
  en: 'The calculators could not be loaded. Check the connection, then enter the formula again.',
  zh: '无法加载计算器。请检查网络连接后重新输入公式。',
};

/** All the calls of one recalculation share one look at the tables. */
function tablesAfterEvents(context: FunctionContext): () => Promise<TableSet> {
  let waiting: Promise<TableSet> | undefined;
  return () =>
    (waiting ??= new Promise((resolve) => setTimeout(resolve, EVENT_DELAY_MS))
      .then(() => {
        waiting = undefined;
        return context.tables();
      })
      .catch((error: unknown) => {
        throw error instanceof InputError ? new NoAnswer(error.reason) : error;
      }));
}

/** These functions run at every recalculation, so an answer is kept for as long as its tables are. */
function remembering(
  { parameters, work }: TableFunction,
  tablesNow: () => Promise<TableSet>,
  lang: () => Lang,
): Answerer {
  const byTables = new WeakMap<TableSet, Map<string, FunctionResult>>();
  return async (values) => {
    const [given, tables] = [byName(Object.keys(parameters), values), await tablesNow()];
    const known = byTables.get(tables) ?? new Map<string, FunctionResult>();
    if (known.size >= MOST_REMEMBERED) known.clear();
    const key = JSON.stringify([lang(), given]);
    const answer = known.get(key) ?? work(given, tables, lang());
    byTables.set(tables, known.set(key, answer));
    return answer;
  };
}

function calculating(calculatorId: string, lang: () => Lang): Answerer {
  return async (values) => {
    const { runCalculator } = await import(
      /* webpackChunkName: "calculator-functions" */ './calculator-functions'
    ).catch(() => {
      throw new NoAnswer(NOT_LOADED);
    });
    return runCalculator(calculatorId, values, lang());
  };
}

/** Every worksheet function, by id. */
export function answerers(context: FunctionContext): Map<string, Answerer> {
  const [tablesNow, lang] = [tablesAfterEvents(context), () => context.lang()];
  return new Map([
    ...TABLE_FUNCTIONS.map((declared) => [declared.id, remembering(declared, tablesNow, lang)] as const),
    ...Object.entries(CALCULATOR_NAMES).map(([id, calculator]) => [id, calculating(calculator, lang)] as const),
  ]);
}
