// Headings whose meaning is settled by the others in their row.
import { cellText, isBlank } from './cell-text';
import type { Candidate } from './choose-columns';
import { nameKey } from './fold';
import { matchHeading } from './heading';
import type { Column } from './row-reader';

/** Alone, `in` is inches or leads a unit, `L/W` is a size, and `L/S` is both line and space. */
const COUNTERPARTS = [
  { word: /(?<![a-z])in(?![a-z])/i, beside: 'out', means: 'inner', isSingle: false },
  { word: /(?<![a-z])l\/?w(?![a-z])/i, beside: 'ls', means: 'line width', isSingle: true },
  { word: /(?<![a-z])l\/?s(?![a-z])/i, beside: 'lw', means: 'line space', isSingle: true },
];
const TWO_FIGURES = /\d.*[/x*×].*\d/i;

/** `Cu in` beside `Cu out`, `L/S` beside `L/W`. */
export function byCounterpart(candidate: Candidate, all: readonly Candidate[]): Candidate {
  const { heading, isChosen } = candidate;
  const pair = isChosen ? undefined : COUNTERPARTS.find(({ word }) => word.test(heading));
  if (!pair) return candidate;
  const name = nameKey(heading.replace(pair.word, pair.beside));
  const other = all.find((one) => nameKey(one.heading) === name);
  const hasPairs = ({ samples }: Candidate) => samples.some((cell) => TWO_FIGURES.test(cellText(cell)));
  if (!other || (pair.isSingle && [candidate, other].some(hasPairs))) return candidate;
  return { ...candidate, matches: matchHeading(heading.replace(pair.word, pair.means)) };
}

const AXIS = /(?<![a-z])[xy]$/i;
const FEW = /^1?\d$/;

/** `Array X` and `Array Y` over 2 and 3 count boards, unless the sheet is in inches. */
export function byGridCells(candidate: Candidate, all: readonly Candidate[]): Candidate {
  const side = /^(?:array|panel)(Length|Width)$/.exec(candidate.matches[0]?.target ?? '')?.[1];
  if (!side || candidate.isChosen || !AXIS.test(candidate.heading)) return candidate;
  const filled = candidate.samples.filter((cell) => !isBlank(cell));
  const isInches = ({ matches: [match], samples }: Candidate) =>
    match?.unit === 'in' || (match?.target === 'thickness' && samples.some((cell) => /^0?\.0/.test(cellText(cell))));
  if (!filled.length || !filled.every((cell) => FEW.test(cellText(cell))) || all.some(isInches)) return candidate;
  return { ...candidate, matches: [{ target: side === 'Length' ? 'arrayColumns' : 'arrayRows', certainty: 'guess' }] };
}

const PANEL = /panel|pnl|拼[板版]/i;
const SINGLE_SIZES: Readonly<Record<string, string>> = {
  size: 'boardSize',
  length: 'boardLength',
  width: 'boardWidth',
};

/** Where a sheet counts the boards in a "panel" and gives that panel's size, its plain size is one board's. */
export function withSingleSizes(columns: Column[], chosen: readonly Column[]): Column[] {
  const hasPanels =
    columns.some(({ target }) => target.startsWith('panel')) &&
    columns.some(({ target, heading }) => target === 'boardsPerUnit' && PANEL.test(heading));
  if (!hasPanels) return columns;
  return columns.map((column) =>
    chosen.includes(column) ? column : { ...column, target: SINGLE_SIZES[column.target] ?? column.target },
  );
}
