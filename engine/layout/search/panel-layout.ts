import type { PanelKind, UnitGrid } from '../plan';
import type { CuttingProblem, PanelSize } from '../problem';
import { type Fill, type FillStyle, MOST_STRIPS, panelFill } from './panel-fill';
import { MICRONS_PER_MM, micronsUp, millimetres } from './scale';

type PanelLayout = Pick<PanelKind, 'unitsPerPanel' | 'borders' | 'usualBorders' | 'turnedUnits' | 'grids'>;

/** `lengthwise`: the units' long sides run along the panel's long side, x. */
interface Block {
  readonly columns: number;
  readonly rows: number;
  readonly lengthwise: boolean;
}

interface Blocks {
  readonly blocks: readonly Block[];
  readonly sideBySide: boolean;
  /** In µm, with one gap beyond the last unit. */
  readonly width: number;
  readonly height: number;
}

/** Lays out exactly `units` units, the most that fit in this style: one grid if possible, then the widest borders. */
export function layOutPanel(problem: CuttingProblem, style: FillStyle, size: PanelSize, units: number): PanelLayout {
  const fill = panelFill(problem, style);
  const gap = micronsUp(problem.gap);
  const { usual } = problem.borders;
  const shortEdge = ({ width }: Blocks) => Math.floor((size.long * MICRONS_PER_MM - width + gap) / 2);
  const longEdge = ({ height }: Blocks) => Math.floor((size.short * MICRONS_PER_MM - height + gap) / 2);
  const spare = (way: Blocks) =>
    Math.min(shortEdge(way) - micronsUp(usual.shortEdge), longEdge(way) - micronsUp(usual.longEdge));
  const best = waysToHold(fill, size, units).reduce((kept, way) => (spare(way) > spare(kept) ? way : kept));

  const long = Math.max(problem.unit.length, problem.unit.width);
  const short = Math.min(problem.unit.length, problem.unit.width);
  const grids: UnitGrid[] = [];
  let [x, y] = [shortEdge(best), longEdge(best)];
  for (const block of best.blocks) {
    const { columns, rows, lengthwise } = block;
    const [unitWidth, unitHeight] = lengthwise ? [long, short] : [short, long];
    grids.push({ x: millimetres(x), y: millimetres(y), columns, rows, unitWidth, unitHeight, gap: problem.gap });
    if (best.sideBySide) x += blockWidth(fill, block);
    else y += blockHeight(fill, block);
  }
  return {
    unitsPerPanel: units,
    borders: { longEdge: millimetres(longEdge(best)), shortEdge: millimetres(shortEdge(best)) },
    usualBorders: spare(best) >= 0,
    turnedUnits: grids.length > 1,
    grids,
  };
}

function blockWidth(fill: Fill, block: Block): number {
  return block.columns * (block.lengthwise ? fill.longPitch : fill.shortPitch);
}

function blockHeight(fill: Fill, block: Block): number {
  return block.rows * (block.lengthwise ? fill.shortPitch : fill.longPitch);
}

function largestBlock(fill: Fill, width: number, height: number, lengthwise: boolean): Block {
  const columns = Math.floor(width / (lengthwise ? fill.longPitch : fill.shortPitch));
  const rows = Math.floor(height / (lengthwise ? fill.shortPitch : fill.longPitch));
  return { columns, rows, lengthwise };
}

function waysToHold(fill: Fill, size: PanelSize, units: number): Blocks[] {
  const x = size.long * MICRONS_PER_MM - fill.longMargin;
  const y = size.short * MICRONS_PER_MM - fill.shortMargin;
  const lengthwise = largestBlock(fill, x, y, true);
  const crosswise = largestBlock(fill, x, y, false);
  const ways: Blocks[] = [];
  for (const block of [lengthwise, crosswise]) {
    if (block.columns * block.rows !== units) continue;
    ways.push({ blocks: [block], sideBySide: true, width: blockWidth(fill, block), height: blockHeight(fill, block) });
  }
  if (ways.length > 0) return ways;
  for (let columns = Math.min(lengthwise.columns, MOST_STRIPS); columns > 0; columns--) {
    const first = { ...lengthwise, columns };
    const second = largestBlock(fill, x - blockWidth(fill, first), y, false);
    if (columns * first.rows + second.columns * second.rows !== units) continue;
    const width = blockWidth(fill, first) + blockWidth(fill, second);
    const height = Math.max(blockHeight(fill, first), blockHeight(fill, second));
    ways.push({ blocks: [first, second], sideBySide: true, width, height });
  }
  for (let rows = Math.min(crosswise.rows, MOST_STRIPS); rows > 0; rows--) {
    const first = { ...crosswise, rows };
    const second = largestBlock(fill, x, y - blockHeight(fill, first), true);
    if (rows * first.columns + second.columns * second.rows !== units) continue;
    const width = Math.max(blockWidth(fill, first), blockWidth(fill, second));
    const height = blockHeight(fill, first) + blockHeight(fill, second);
    ways.push({ blocks: [first, second], sideBySide: false, width, height });
  }
  return ways;
}
