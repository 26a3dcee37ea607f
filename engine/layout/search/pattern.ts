import type { PanelSize } from '../problem';
import type { Room } from './panel-limits';
import { MICRONS_PER_MM } from './scale';

/**
 * One step in cutting up a sheet; each deals with the next open room.
 * `lead` puts a block of the leading panel size in the room's corner and opens the room beside it, then the one above.
 * `rest` fills the room with the other size. `waste` leaves it empty.
 */
export type Step =
  | { readonly kind: 'waste' }
  | (Block & { readonly kind: 'rest' })
  | (Block & { readonly kind: 'lead'; readonly firstCut: 'vertical' | 'horizontal' });

export interface Block {
  readonly columns: number;
  readonly rows: number;
  readonly lying: boolean;
}

interface PatternSizes {
  readonly lead: PanelSize;
  readonly rest: PanelSize;
}

interface Cut {
  readonly units: number;
  readonly panels: number;
  readonly mixedGrain: boolean;
}

export interface Pattern extends Cut {
  readonly steps: readonly Step[];
  readonly lead: PanelSize;
  readonly rest: PanelSize | null;
}

/** More units, then fewer panels, then one grain. */
export function betterCut(cut: Cut, other: Cut): boolean {
  if (cut.units !== other.units) return cut.units > other.units;
  if (cut.panels !== other.panels) return cut.panels < other.panels;
  return other.mixedGrain && !cut.mixedGrain;
}

/** A block with its corner and the pitch of its panels, in µm. */
export interface PlacedBlock extends Block {
  readonly kind: keyof PatternSizes;
  readonly x: number;
  readonly y: number;
  readonly pitchX: number;
  readonly pitchY: number;
}

/** Carries out the steps with these panel sizes; null when they do not fit. */
export function placeBlocks(
  steps: readonly Step[],
  sizes: PatternSizes,
  sheet: Room,
  kerf: number,
): PlacedBlock[] | null {
  const open = [{ x: 0, y: 0, width: sheet.width, height: sheet.height }];
  const blocks: PlacedBlock[] = [];
  for (const step of steps) {
    const room = open.pop();
    if (!room) return null;
    if (step.kind === 'waste') continue;
    const { kind, columns, rows, lying } = step;
    const { long, short } = sizes[kind];
    const pitchX = (lying ? long : short) * MICRONS_PER_MM + kerf;
    const pitchY = (lying ? short : long) * MICRONS_PER_MM + kerf;
    const { x, y } = room;
    const width = columns * pitchX;
    const height = rows * pitchY;
    if (width > room.width || height > room.height) return null;
    blocks.push({ kind, columns, rows, lying, x, y, pitchX, pitchY });
    if (step.kind === 'rest') continue;
    const vertical = step.firstCut === 'vertical';
    open.push(
      { x, y: y + height, width: vertical ? width : room.width, height: room.height - height },
      { x: x + width, y, width: room.width - width, height: vertical ? room.height : height },
    );
  }
  return blocks;
}
