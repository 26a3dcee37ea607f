import type { CuttingProblem, SheetSize } from '../problem';
import type { Grain, RestPanel } from './attempt';
import { type Candidate, candidate, panelCandidates } from './candidates';
import { type Fill, type FillStyle, panelFill, unitsByArea, unitsOnPanel } from './panel-fill';
import { type Room, sheetRoom, sideWithin } from './panel-limits';
import { type Pattern, betterCut } from './pattern';
import { micronsUp, millimetres } from './scale';
import { SheetSearch } from './sheet-search';

/** What a plan may do. It can only narrow what the problem allows. */
export interface PlanStyle extends FillStyle {
  readonly twoSizes: boolean;
  readonly mixGrain: boolean;
}

export interface SheetYield {
  readonly sheet: SheetSize;
  readonly units: number;
}

export interface SheetPattern extends Pattern, SheetYield {}

export const MOST_LEAD_BLOCKS = 3;
/** Only the densest sizes are tried in patterns of several blocks. */
const DEEP_CANDIDATES = 16;

export function freestStyle(problem: CuttingProblem): PlanStyle {
  return { usualBorders: false, turnUnits: problem.turnUnits, twoSizes: true, mixGrain: problem.mixGrain };
}

export function grainsOf(style: Pick<PlanStyle, 'mixGrain'>): readonly Grain[] {
  return style.mixGrain ? ['any'] : ['lying', 'standing'];
}

/** The units that `sheet` must give to match the other's share of its sheet. */
function unitsToMatch(other: SheetYield | null, sheet: SheetSize): number {
  if (!other) return 1;
  return Math.ceil((other.units * (sheet.width * sheet.height)) / (other.sheet.width * other.sheet.height) - 1e-9);
}

export function yieldsMore(first: SheetYield, second: SheetYield): boolean {
  return second.units < unitsToMatch(first, second.sheet);
}

export function betterPattern(pattern: SheetPattern, other: SheetPattern): boolean {
  if (yieldsMore(pattern, other)) return true;
  return !yieldsMore(other, pattern) && betterCut({ ...pattern, units: other.units }, other);
}

/**
 * The best pattern in this style that yields at least as much as `floor`.
 * Of a plan's two sizes one is the denser, and at least as dense as the sheet as a whole. That one leads.
 */
export function searchSheets(problem: CuttingProblem, style: PlanStyle, floor: SheetYield | null): SheetPattern | null {
  const fill = panelFill(problem, style);
  const kerf = micronsUp(problem.kerf);
  const stock = problem.sheets
    .map((sheet) => ({ sheet, room: sheetRoom(problem, sheet) }))
    .filter(({ room }) => room.width > 0 && room.height > 0);
  if (fill.cap.short < 1) return null;
  const rest = restPanel(fill);
  const grains = grainsOf(style);

  let best: SheetPattern | null = null;
  const searchEach = (run: (search: SheetSearch, room: Room) => void) => {
    for (const { sheet, room } of stock) {
      const search = new SheetSearch(room, kerf, unitsToMatch(best ?? floor, sheet));
      run(search, room);
      const found = search.best && { ...search.best, sheet };
      if (found && (!best || betterPattern(found, best))) best = found;
    }
  };
  const lead = (search: SheetSearch, panel: Candidate, mostLeadBlocks: number, other: RestPanel | null) => {
    for (const grain of grains) {
      search.attempt({ lead: panel, rest: other, grain, mostLeadBlocks, density: panel.density, needsBoth: false });
    }
  };

  // Equal division is quick, and its yield rules out most panel sizes.
  searchEach((search, room) => {
    for (const panel of equalDivisions(fill, rest, room, kerf)) {
      if (search.worthTrying(panel.density)) lead(search, panel, 1, null);
    }
  });
  const leastDensity = Math.min(
    ...stock.map(({ sheet, room }) => (unitsToMatch(best ?? floor, sheet) - 1e-6) / (room.width * room.height)),
  );
  const rooms = stock.map(({ room }) => room);
  const candidates = panelCandidates(fill, rooms, kerf, leastDensity);
  searchEach((search) => {
    for (const [rank, panel] of candidates.entries()) {
      if (!search.worthTrying(panel.density)) break;
      lead(search, panel, rank < DEEP_CANDIDATES ? MOST_LEAD_BLOCKS : 1, style.twoSizes ? rest : null);
    }
  });
  return best;
}

function restPanel(fill: Fill): RestPanel {
  const { cap, minArea } = fill;
  const aroundUnit = (pitch: number) => millimetres(pitch + Math.min(fill.longMargin, fill.shortMargin));
  const long = Math.ceil(Math.max(Math.sqrt(minArea), minArea / cap.short, aroundUnit(fill.longPitch)));
  const short = Math.ceil(Math.max(minArea / cap.long, aroundUnit(fill.shortPitch)));
  // Two panels narrower than a third of the cap would do better as one.
  const finestDivision = Math.max(short, cap.short / 3);
  const units: RestPanel['units'] = (long, short, needed) =>
    unitsByArea(fill, long, short) < needed ? 0 : unitsOnPanel(fill, long, short);
  return { least: { long, short }, most: cap, leastArea: minArea, finestDivision, units };
}

function equalDivisions(fill: Fill, rest: RestPanel, room: Room, kerf: number): Candidate[] {
  const sides = (span: number) => {
    const found = [];
    for (let count = 1; count === 1 || sideWithin(span, count, kerf) >= rest.finestDivision; count++) {
      if (sideWithin(span, count + 1, kerf) < fill.cap.long) found.push(sideWithin(span, count, kerf));
    }
    return found;
  };
  const panels: Candidate[] = [];
  const heights = sides(room.height);
  for (const width of sides(room.width)) {
    for (const height of heights) {
      const long = Math.min(Math.max(width, height), fill.cap.long);
      const short = Math.min(width, height, fill.cap.short);
      const units = unitsOnPanel(fill, long, short);
      if (units > 0) panels.push(candidate(long, short, units, kerf));
    }
  }
  return panels;
}
