// What the cells below a heading say of their column.
import { MATERIALS } from '../fields/choices';
import { cellText, type Input, isBlank } from './cell-text';
import type { Candidate } from './choose-columns';
import { isTellingFinish } from './finish';
import { fold, nameKey } from './fold';
import { type HeadingMatch, isText, plainHeading } from './heading';
import { isOtherBusiness } from './other-business';
import { type CellReading, isDateCell, isError, readCell } from './read-cell';
import { targetOf } from './targets';

/** More than this under an unsure heading is a number of arrays. */
const MOST_LIKELY_BOARDS = 200;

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

const GRID_PARTNERS: Readonly<Record<string, string>> = { arrayColumns: 'arrayRows', arrayRows: 'arrayColumns' };

export function isBorneOut(match: HeadingMatch, candidate: Candidate, candidates: readonly Candidate[]): boolean {
  const { heading, samples } = candidate;
  const has = (target: string) => candidates.some(({ matches }) => matches[0]?.target === target);
  const partner = GRID_PARTNERS[match.target];
  if (partner) return has(partner);
  if (match.target === 'material' && isAside(candidate, candidates)) return false;
  const filled = samples.filter((cell) => !isBlank(cell));
  const texts = filled.map(cellText);
  // Beside a Min hole column, whole numbers under Holes count the holes.
  if (match.target === 'holes' && has('minHole') && texts.length) return !texts.every((text) => /^\d{2,}$/.test(text));
  // A plant's name is no profile's id.
  if (match.target === 'factory' && texts.length && heading !== 'factory')
    return texts.some((text) => /^[ -~]+$/.test(text));
  // A progress sheet dates each step, under the step's name. Among figures, a date is Excel's doing and is refused.
  const { unit, fields } = targetOf(match);
  if (!unit && fields.length && !isText(match) && filled.length && filled.every((cell) => isDateCell(cell)))
    return false;
  if (match.certainty !== 'guess') return !match.isLoose || !isAllOtherwise(match, filled);
  if (match.target === 'order') return !isCounter(texts);
  if (match.target === 'boardsPerUnit' && texts.some((text) => Number(text) > MOST_LIKELY_BOARDS)) return false;
  if (match.target === 'material') return !filled.length || filled.some(namesLaminate);
  return 2 * filled.filter((cell) => !readCell(match, cell).problem).length >= filled.length;
}

/** Laminates, finishes, `4 layers` and `模冲` are words that nothing else has, so their cells tell them under any heading. */
export function toldByCells({ heading, samples }: Candidate, wanted: readonly string[]): HeadingMatch | undefined {
  const filled = samples.filter((cell) => !isBlank(cell));
  if (!heading || !filled.length || isOtherBusiness(plainHeading(heading))) return undefined;
  const names = (target: string, cell: Input) => {
    const { finish, layers, profiling } = readCell({ target }, cell).values;
    const name = nameKey(cellText(cell));
    if (layers) return /^\d+(?:l|layers?|层板?)$/.test(name);
    if (profiling) return true;
    if (finish) return isTellingFinish(fold(cellText(cell)));
    return target === 'material' && name.length <= LONGEST_LAMINATE && namesLaminate(cell);
  };
  const target = wanted.find((one) => filled.every((cell) => names(one, cell)));
  return target ? { target, certainty: 'guess' } : undefined;
}

/** An ERP may give every figure three decimals. `5000.000` shows it, and so does a thickness of `1.600`. */
export function countsWithDecimals(quantity: Candidate, candidates: readonly Candidate[]): boolean {
  const has = (candidate: Candidate | undefined, figure: RegExp) =>
    candidate?.samples.some((cell) => typeof cell === 'string' && figure.test(cell.trim())) ?? false;
  const thickness = candidates.find(({ matches }) => matches[0]?.target === 'thickness' && matches[0].unit !== 'um');
  const isPadded = has(quantity, /\.000$/) && !has(quantity, /^\d+$/) && has(thickness, /^[1-9]\.\d\d0$/);
  return isPadded || has(quantity, /^(?:\d{4,}|\d+(?:,\d{3})+)\.000$/);
}
