import type { PanelSize } from '../problem';
import type { Candidate } from './candidates';

/** Which way the panels' long sides may run: `lying` is along the sheet's width. */
export type Grain = 'any' | 'lying' | 'standing';

/** The second panel size is not chosen: it is the largest that fits every room left to it. */
export interface RestPanel {
  readonly least: PanelSize;
  readonly most: PanelSize;
  readonly leastArea: number;
  /** A room is not divided into sides shorter than this. */
  readonly finestDivision: number;
  /** Zero for an illegal size. It may also answer zero where the true figure is under `needed`. */
  readonly units: (long: number, short: number, needed: number) => number;
}

/** One leading panel size, to be tried in every pattern. */
export interface Attempt {
  readonly lead: Candidate;
  readonly rest: RestPanel | null;
  readonly grain: Grain;
  readonly mostLeadBlocks: number;
  /** Patterns whose other panels are denser than this may be missed. */
  readonly density: number;
  /** Whether a pattern without the second size is refused. */
  readonly needsBoth: boolean;
}
