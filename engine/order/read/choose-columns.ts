import { FIELDS, isFieldKey } from '../fields';
import { MATERIALS } from '../fields/choices';
import { withInchSizes } from './bare-sizes';
import { cellText, type Input, isBlank } from './cell-text';
import { saysNone } from './choice';
import { fold, nameKey } from './fold';
import { type HeadingMatch, isText } from './heading';
import { CERTAINTIES } from './heading-names';
import { byCounterpart, withSingleSizes } from './neighbours';
import { type CellReading, isError, readCell } from './read-cell';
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

/** Read as a finish under Finish, but at home in other columns too. */
const NOT_TELLING = /^(?:[无有]铅|leadfree|lf|银|silver|ag|flux)$/;

/** A longer text that mentions a laminate is a description. */
const LONGEST_LAMINATE = 16;

const isCounter = (texts: readonly string[]) => texts.every((text) => /^[1-9]\d{0,2}$/.test(text)) && texts[0] === '1';

/** A formula error says nothing of what its column is for. */
function isAllOtherwise(match: HeadingMatch, cells: readonly Input[]): boolean {
  const readings = cells.filter((cell) => !isError(cell)).map((cell) => readCell(match, cell));
  const gives = ({ values, implied, isLeadFree }: CellReading) =>
    isLeadFree !== undefined || Object.keys({ ...values, ...implied }).length > 0;
  return readings.some(({ problem }) => problem) && !readings.some(gives);
}

const namesLaminate = (cell: Input) => {
  const { material } = readCell({ target: 'material' }, cell).values;
  return MATERIALS.some(({ id }) => id === material);
};

/** Beside a column of laminates, another about the material holds its article number, maker or grade. */
function isAside({ samples }: Candidate, candidates: readonly Candidate[]): boolean {
  const isLaminates = (other: Candidate) =>
    other.matches[0]?.target === 'material' && other.samples.some(namesLaminate);
  return !samples.every(isBlank) && !samples.some(namesLaminate) && candidates.some(isLaminates);
}

function isBorneOut(match: HeadingMatch, { heading, samples }: Candidate, hasMinHole: boolean): boolean {
  const filled = samples.filter((cell) => !isBlank(cell));
  const texts = filled.map(cellText);
  // Beside a Min hole column, whole numbers under Holes count the holes.
  if (match.target === 'holes' && hasMinHole && texts.length) return !texts.every((text) => /^\d{2,}$/.test(text));
  // A plant's name is no profile's id.
  if (match.target === 'factory' && texts.length && heading !== 'factory')
    return texts.some((text) => /^[ -~]+$/.test(text));
  if (match.certainty !== 'guess') return !match.isLoose || !isAllOtherwise(match, filled);
  if (match.target === 'order') return !isCounter(texts);
  return 2 * filled.filter((cell) => !readCell(match, cell).problem).length >= filled.length;
}

/** Laminates, finishes, `4 layers` and `模冲` are words that nothing else has, so their cells tell them under any heading. */
function toldByCells({ heading, samples }: Candidate, wanted: readonly string[]): HeadingMatch | undefined {
  const filled = samples.filter((cell) => !isBlank(cell));
  if (!heading || !filled.length) return undefined;
  const names = (target: string, cell: Input) => {
    const { finish, layers, profiling } = readCell({ target }, cell).values;
    const name = nameKey(cellText(cell));
    if (layers) return /^\d+(?:l|layers?|层板?)$/.test(name);
    if (profiling) return true;
    if (finish) return !saysNone(fold(cellText(cell))) && !NOT_TELLING.test(name);
    return target === 'material' && name.length <= LONGEST_LAMINATE && namesLaminate(cell);
  };
  const target = wanted.find((one) => filled.every((cell) => names(one, cell)));
  return target ? { target, certainty: 'guess' } : undefined;
}

/** An ERP may give every figure three decimals. `5000.000` shows it, and so does a thickness of `1.600`. */
function countsWithDecimals(quantity: Candidate, candidates: readonly Candidate[]): boolean {
  const has = (candidate: Candidate | undefined, figure: RegExp) =>
    candidate?.samples.some((cell) => typeof cell === 'string' && figure.test(cell.trim())) ?? false;
  const thickness = candidates.find(({ matches }) => matches[0]?.target === 'thickness' && matches[0].unit !== 'um');
  const isPadded = has(quantity, /\.000$/) && !has(quantity, /^\d+$/) && has(thickness, /^[1-9]\.\d\d0$/);
  return isPadded || has(quantity, /^(?:\d{4,}|\d+(?:,\d{3})+)\.000$/);
}

const isUnsure = ({ certainty }: Column) => certainty === 'partial' || certainty === 'guess';

/** Lower is better: the certainty, then the heading's place among the field's synonyms. */
function standing(column: Column): number {
  const synonyms = isFieldKey(column.target) ? (FIELDS[column.target].synonyms ?? []) : [];
  const place = synonyms.findIndex((name) => nameKey(name) === nameKey(column.heading));
  return CERTAINTIES.indexOf(column.certainty) + (place < 0 ? synonyms.length : place) / (synonyms.length + 1);
}

function outdoes(rival: Column, column: Column): boolean {
  const isSame = rival.target === column.target;
  const isAhead = () => (standing(rival) - standing(column) || rival.index - column.index) < 0;
  if (isText(column)) return isSame && rival !== column && isAhead();
  if (!isUnsure(column)) return false;
  const { fields } = targetOf(column);
  // An array's size leaves room for the board's.
  const covers =
    !/^(?:array|panel)/.test(rival.target) &&
    column.target !== 'features' &&
    !column.target.includes(':') &&
    fields.length > 0;
  return (
    (isSame || (covers && !isUnsure(rival) && fields.every((field) => targetOf(rival).fields.includes(field)))) &&
    isAhead()
  );
}

/** Decides what each column holds. Two sure columns for one figure are both read, and must agree row by row. */
export function chooseColumns(headed: readonly Candidate[]): { columns: Column[]; passed: Map<number, Passed> } {
  const candidates = headed.map((candidate) => byCounterpart(candidate, headed));
  const passed = new Map<number, Passed>();
  const hasMinHole = candidates.some(({ matches }) => matches[0]?.target === 'minHole');
  const lacking = ['material', 'finish', 'layers', 'profiling'].filter(
    (key) => !candidates.some(({ matches }) => matches[0]?.target === key),
  );
  const likely = candidates.flatMap((candidate): Column[] => {
    const { index, heading, matches } = candidate;
    const fits = (one: HeadingMatch) =>
      isBorneOut(one, candidate, hasMinHole) && !(one.target === 'material' && isAside(candidate, candidates));
    const wasGuess = matches[0]?.certainty === 'guess';
    const match =
      matches.find((one) => candidate.isChosen || fits(one)) ??
      (wasGuess || !matches.length ? toldByCells(candidate, lacking) : undefined);
    if (!match) passed.set(index, matches.length ? { reason: 'unlike', wasGuess } : { reason: 'unknown' });
    const hasDecimals = match?.target === 'quantity' && countsWithDecimals(candidate, candidates);
    return match ? [{ ...match, index, heading, ...(hasDecimals && { hasDecimals }) }] : [];
  });
  const chosen = likely.filter(({ index }) => candidates.some((one) => one.index === index && one.isChosen));
  const rivalOf = (column: Column) => {
    const isChosen = chosen.includes(column);
    const byChoice = isChosen ? undefined : chosen.find(({ target }) => target === column.target);
    const canYield = isText(column) || isUnsure(column);
    return byChoice ?? (canYield ? (isChosen ? chosen : likely).find((other) => outdoes(other, column)) : undefined);
  };
  const columns = likely.filter((column) => {
    const rival = rivalOf(column);
    if (rival) passed.set(column.index, { reason: 'second', rival: rival.index });
    return !rival;
  });
  const samplesOf = ({ index }: Column) => candidates.find((one) => one.index === index)?.samples ?? [];
  return { columns: withInchSizes(withSingleSizes(columns, chosen), samplesOf), passed };
}
