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

type Work = (values: readonly unknown[], tables: TableSet, lang: Lang) => FunctionResult | Promise<FunctionResult>;
type Answerer = (values: readonly unknown[]) => Promise<FunctionResult>;

/** Excel may recalculate after an edit before it reports that edit, so a recalculation waits for the report. */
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

/** The functions run at every recalculation, so an answer is kept for as long as its tables are. */
function remembering(work: Work, tablesNow: () => Promise<TableSet>, context: FunctionContext): Answerer {
  const byTables = new WeakMap<TableSet, Map<string, FunctionResult>>();
  return async (values) => {
    const [tables, lang] = [await tablesNow(), context.lang()];
    const known = byTables.get(tables) ?? new Map<string, FunctionResult>();
    byTables.set(tables, known);
    if (known.size >= MOST_REMEMBERED) known.clear();
    const key = JSON.stringify([lang, values]);
    const answer = known.get(key) ?? (await work(values, tables, lang));
    known.set(key, answer);
    return answer;
  };
}

function lookingUp({ parameters, work }: TableFunction): Work {
  return (values, tables, lang) => work(byName(Object.keys(parameters), values), tables, lang);
}

function calculating(calculatorId: string): Work {
  return async (values, tables, lang) => {
    const { runCalculator } = await import('./calculator-functions').catch(() => {
      throw new NoAnswer(NOT_LOADED);
    });
    return runCalculator(calculatorId, values, tables, lang);
  };
}

/** Every worksheet function, by id. */
export function answerers(context: FunctionContext): Map<string, Answerer> {
  const tablesNow = tablesAfterEvents(context);
  const works = [
    ...TABLE_FUNCTIONS.map((declared) => [declared.id, lookingUp(declared)] as const),
    ...Object.entries(CALCULATOR_NAMES).map(([id, calculator]) => [id, calculating(calculator)] as const),
  ];
  return new Map(works.map(([id, work]) => [id, remembering(work, tablesNow, context)]));
}
