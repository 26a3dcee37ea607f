import type { CuttingProblem, PanelSize, SheetSize } from '../problem';
import type { RestPanel } from './attempt';
import { type Candidate, candidate } from './candidates';
import { panelFill, unitsOnPanel } from './panel-fill';
import { sheetRoom } from './panel-limits';
import { micronsUp } from './scale';
import { MOST_LEAD_BLOCKS, type PlanStyle, type SheetPattern, grainsOf } from './search-sheets';
import { SheetSearch } from './sheet-search';

/** The best pattern that cuts each of one or two legal panel sizes at least once; null under `unitsNeeded`. */
export function arrangeSizes(
  problem: CuttingProblem,
  style: PlanStyle,
  sheet: SheetSize,
  sizes: readonly PanelSize[],
  unitsNeeded: number,
): SheetPattern | null {
  const fill = panelFill(problem, style);
  const kerf = micronsUp(problem.kerf);
  // Sorted, so that the order in which the sizes were typed changes nothing.
  const panels = sizes
    .toSorted((first, second) => second.long - first.long || second.short - first.short)
    .map(({ long, short }) => candidate(long, short, unitsOnPanel(fill, long, short), kerf));
  const density = Math.max(...panels.map((panel) => panel.density));
  const search = new SheetSearch(sheetRoom(problem, sheet), kerf, unitsNeeded);
  for (const lead of panels) {
    const other = panels.find((panel) => panel.long !== lead.long || panel.short !== lead.short);
    const rest = other ? fixedRest(other) : null;
    for (const grain of grainsOf(style)) {
      search.attempt({ lead, rest, grain, mostLeadBlocks: MOST_LEAD_BLOCKS, density, needsBoth: rest !== null });
    }
  }
  return search.best && { ...search.best, sheet };
}

function fixedRest(panel: Candidate): RestPanel {
  const units = (long: number, short: number) => (long >= panel.long && short >= panel.short ? panel.units : 0);
  return { least: panel, most: panel, leastArea: panel.long * panel.short, finestDivision: panel.short, units };
}
