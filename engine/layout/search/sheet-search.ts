import type { PanelSize } from '../problem';
import type { Candidate } from './candidates';
import { type Room, sideWithin } from './panel-limits';
import { type Pattern, type Step, betterCut } from './pattern';
import { MICRONS_PER_MM } from './scale';

/** Which way the panels' long sides may run: `lying` is along the sheet's width. */
export type Grain = 'any' | 'lying' | 'standing';

/** The second panel size is not chosen: it is the largest that fits every room left to it. */
export interface RestPanel {
  readonly least: PanelSize;
  readonly most: PanelSize;
  readonly units: (long: number, short: number) => number;
}

export interface Attempt {
  readonly lead: Candidate;
  readonly rest: RestPanel | null;
  readonly grain: Grain;
  readonly mostLeadBlocks: number;
  /** Patterns whose other panels are denser than this may be missed. */
  readonly density: number;
  readonly needsBoth: boolean;
}

interface OpenRoom extends Room {
  /** Of this room and those after it, leaving out any too small for a panel. */
  readonly usefulArea: number;
  readonly next: OpenRoom | null;
}

interface Progress {
  readonly leadBlocks: number;
  readonly leadPanels: number;
  readonly restPanels: number;
  readonly restLong: number;
  readonly restShort: number;
  readonly restUnits: number;
}

const WASTE: Step = { kind: 'waste' };
const ORIENTATIONS = { any: [true, false], lying: [true], standing: [false] } as const;
/** Ordinary limits need a few thousand steps. This stops the search where a sheet holds dozens of panels. */
const MOST_STEPS = 60_000;
/** Keeps rounding in the area bound from cutting off a tie. */
const BOUND_SLACK = 1e-6;

/** Branch and bound over the guillotine patterns of one sheet. It keeps the best of all its attempts. */
export class SheetSearch {
  best: Pattern | null = null;
  private readonly steps: Step[] = [];
  private stepsLeft = MOST_STEPS;
  private leastLong = 0;
  private leastShort = 0;

  constructor(
    private readonly sheet: Room,
    private readonly kerf: number,
    /** Patterns with fewer units are of no interest. */
    private unitsNeeded: number,
  ) {}

  /** Whether panels of this density could still match the best pattern. */
  worthTrying(density: number): boolean {
    return density * this.sheet.width * this.sheet.height + BOUND_SLACK >= this.unitsNeeded;
  }

  attempt(attempt: Attempt): void {
    const { lead, rest } = attempt;
    this.leastLong = this.pitch(Math.min(lead.long, rest?.least.long ?? Infinity));
    this.leastShort = this.pitch(Math.min(lead.short, rest?.least.short ?? Infinity));
    const { long: restLong, short: restShort } = rest?.most ?? lead;
    const start = { leadBlocks: 0, leadPanels: 0, restPanels: 0, restLong, restShort, restUnits: 0 };
    this.placeLead(attempt, this.open(this.sheet.width, this.sheet.height, null), start);
  }

  private pitch(side: number): number {
    return side * MICRONS_PER_MM + this.kerf;
  }

  private holdsPanel(width: number, height: number): boolean {
    return Math.max(width, height) >= this.leastLong && Math.min(width, height) >= this.leastShort;
  }

  private open(width: number, height: number, next: OpenRoom | null): OpenRoom {
    const usefulArea = (this.holdsPanel(width, height) ? width * height : 0) + (next?.usefulArea ?? 0);
    return { width, height, usefulArea, next };
  }

  private take(step: Step, attempt: Attempt, room: OpenRoom | null, progress: Progress): void {
    const units = progress.leadPanels * attempt.lead.units + progress.restPanels * progress.restUnits;
    const usefulArea = room?.usefulArea ?? 0;
    if (units + usefulArea * attempt.density + BOUND_SLACK < this.unitsNeeded) return;
    this.steps.push(step);
    if (!room || usefulArea === 0) this.record(attempt, progress, units);
    else {
      if (this.holdsPanel(room.width, room.height) && this.stepsLeft-- > 0) {
        if (attempt.rest) this.placeRest(attempt, attempt.rest, room, progress);
        if (progress.leadBlocks < attempt.mostLeadBlocks) this.placeLead(attempt, room, progress);
      }
      this.take(WASTE, attempt, room.next, progress);
    }
    this.steps.pop();
  }

  private placeLead(attempt: Attempt, room: OpenRoom, progress: Progress): void {
    const { lead } = attempt;
    const { restPanels, restLong, restShort, restUnits } = progress;
    const leadBlocks = progress.leadBlocks + 1;
    for (const lying of ORIENTATIONS[attempt.grain]) {
      if (!lying && attempt.grain === 'any' && lead.long === lead.short) continue;
      const pitchX = this.pitch(lying ? lead.long : lead.short);
      const pitchY = this.pitch(lying ? lead.short : lead.long);
      for (let columns = Math.floor(room.width / pitchX); columns > 0; columns--) {
        for (let rows = Math.floor(room.height / pitchY); rows > 0; rows--) {
          const leadPanels = progress.leadPanels + columns * rows;
          const next = { leadBlocks, leadPanels, restPanels, restLong, restShort, restUnits };
          const width = columns * pitchX;
          const height = rows * pitchY;
          const beside = room.width - width;
          const above = room.height - height;
          // Where one offcut is of no use, the other may as well run the room's whole length.
          const vertical = this.holdsPanel(beside, room.height);
          if (vertical) {
            const rooms = this.open(beside, room.height, this.open(width, above, room.next));
            this.take({ kind: 'lead', columns, rows, lying, firstCut: 'vertical' }, attempt, rooms, next);
          }
          if (!vertical || this.holdsPanel(room.width, above)) {
            const rooms = this.open(beside, height, this.open(room.width, above, room.next));
            this.take({ kind: 'lead', columns, rows, lying, firstCut: 'horizontal' }, attempt, rooms, next);
          }
          if (this.stepsLeft <= 0) break;
        }
        if (this.stepsLeft <= 0) break;
      }
    }
  }

  private placeRest(attempt: Attempt, rest: RestPanel, room: OpenRoom, progress: Progress): void {
    const { leadBlocks, leadPanels } = progress;
    const { grain } = attempt;
    // Fewer panels than this would leave room for one more of the largest size.
    const firstRows = Math.max(1, Math.floor(room.height / this.pitch(rest.most.long)));
    for (let columns = Math.max(1, Math.floor(room.width / this.pitch(rest.most.long))); ; columns++) {
      const width = sideWithin(room.width, columns, this.kerf);
      if (width < rest.least.short) return;
      for (let rows = firstRows; this.stepsLeft-- > 0; rows++) {
        const height = sideWithin(room.height, rows, this.kerf);
        if (height < rest.least.short) break;
        const lying = grain === 'any' ? width >= height : grain === 'lying';
        const restLong = Math.min(progress.restLong, lying ? width : height);
        const restShort = Math.min(progress.restShort, lying ? height : width, restLong);
        const restUnits = rest.units(restLong, restShort);
        if (restUnits === 0) break;
        const restPanels = progress.restPanels + columns * rows;
        const next = { leadBlocks, leadPanels, restPanels, restLong, restShort, restUnits };
        this.take({ kind: 'rest', columns, rows, lying }, attempt, room.next, next);
      }
    }
  }

  private record(attempt: Attempt, progress: Progress, units: number): void {
    const { leadPanels, restPanels, restLong, restShort } = progress;
    if (attempt.needsBoth && restPanels === 0) return;
    const panels = leadPanels + restPanels;
    if (this.best?.units === units && panels > this.best.panels) return;
    const runs = (lying: boolean) => this.steps.some((step) => step.kind !== 'waste' && step.lying === lying);
    const cut = { units, panels, mixedGrain: runs(true) && runs(false) };
    if (this.best && !betterCut(cut, this.best)) return;
    const rest = restPanels > 0 ? { long: restLong, short: restShort } : null;
    this.best = { ...cut, steps: [...this.steps], lead: attempt.lead, rest };
    this.unitsNeeded = units;
  }
}
