import { FIELDS, isFieldKey } from '../fields';
import { withInchSizes } from './bare-sizes';
import { countsWithDecimals, isBorneOut, toldByCells } from './cell-evidence';
import type { Input } from './cell-text';
import { nameKey } from './fold';
import { type HeadingMatch, isSure, isText } from './heading';
import { CERTAINTIES } from './heading-names';
import { byCounterpart, byGridCells, withSingleSizes } from './neighbours';
import type { Column } from './row-reader';
import { targetOf } from './targets';

export interface Candidate {
  readonly index: number;
  readonly heading: string;
  readonly matches: readonly HeadingMatch[];
  /** Some of the cells below the heading. */
  readonly samples: readonly Input[];
  /** The user said what it holds, so no other column gives the same. */
  readonly isChosen?: boolean;
}

/** `unlike`: the cells are not what the heading suggested. `second`: the column at `rival` gives the same. */
export type Passed =
  | { readonly reason: 'unknown' }
  | { readonly reason: 'unlike'; readonly wasGuess: boolean }
  | { readonly reason: 'second'; readonly rival: number };

/** Lower is better: the certainty, then the heading's place among the field's synonyms. */
function standing(column: Column): number {
  const synonyms = isFieldKey(column.target) ? (FIELDS[column.target].synonyms ?? []) : [];
  const place = synonyms.findIndex((name) => nameKey(name) === nameKey(column.heading));
  return CERTAINTIES.indexOf(column.certainty) + (place < 0 ? synonyms.length : place) / (synonyms.length + 1);
}

/** An array's size leaves room for the board's, and the other way round. */
const isOfArray = ({ target }: Column) => /^(?:array|panel)(?:Size|Length|Width)/.test(target);

/** The column that makes this one needless: a better one for the same, or sure ones for all that it gives. */
function betterThan(column: Column, columns: readonly Column[]): Column | undefined {
  if (isSure(column) && !isText(column)) return undefined;
  const isAhead = (rival: Column) => (standing(rival) - standing(column) || rival.index - column.index) < 0;
  const same = columns.find((rival) => rival.target === column.target && isAhead(rival));
  const { fields } = targetOf(column);
  if (same || isText(column) || fields.includes('features')) return same;
  const sure = columns.filter((rival) => isSure(rival) && isOfArray(rival) === isOfArray(column));
  const givers = fields.map((field) => sure.find((rival) => targetOf(rival).fields.includes(field)));
  return givers.every(Boolean) ? givers[0] : undefined;
}

/** Decides what each column holds. Two sure columns for one figure are both read, and must agree row by row. */
export function chooseColumns(headed: readonly Candidate[]): { columns: Column[]; passed: Map<number, Passed> } {
  const candidates = headed.map((candidate) => byGridCells(byCounterpart(candidate, headed), headed));
  const passed = new Map<number, Passed>();
  const lacking = ['material', 'finish', 'layers', 'profiling'].filter(
    (key) => !candidates.some(({ matches }) => matches[0]?.target === key),
  );
  const likely = candidates.flatMap((candidate): Column[] => {
    const { index, heading, matches } = candidate;
    const wasGuess = matches[0]?.certainty === 'guess';
    const match =
      matches.find((one) => candidate.isChosen || isBorneOut(one, candidate, candidates)) ??
      (wasGuess || !matches.length ? toldByCells(candidate, lacking) : undefined);
    if (!match) passed.set(index, matches.length ? { reason: 'unlike', wasGuess } : { reason: 'unknown' });
    const hasDecimals = match?.target === 'quantity' && countsWithDecimals(candidate, candidates);
    return match ? [{ ...match, index, heading, ...(hasDecimals && { hasDecimals }) }] : [];
  });
  const chosen = likely.filter(({ index }) => candidates.some((one) => one.index === index && one.isChosen));
  const rivalOf = (column: Column) => {
    const isChosen = chosen.includes(column);
    const byChoice = isChosen ? undefined : chosen.find(({ target }) => target === column.target);
    return byChoice ?? betterThan(column, isChosen ? chosen : likely);
  };
  const columns = likely.filter((column) => {
    const rival = rivalOf(column);
    if (rival) passed.set(column.index, { reason: 'second', rival: rival.index });
    return !rival;
  });
  const samplesOf = ({ index }: Column) => candidates.find((one) => one.index === index)?.samples ?? [];
  return { columns: withInchSizes(withSingleSizes(columns, chosen), samplesOf), passed };
}
