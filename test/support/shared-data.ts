import { existsSync } from 'node:fs';
import path from 'node:path';

/** Third-party test data lives beside the project, not in it. */
export const sharedPath = (...parts: string[]) => path.resolve(__dirname, '../../../shared', ...parts);

/** Tests that need that data are reported as skipped where it is absent. */
export const describeWithShared = existsSync(sharedPath('boards')) ? describe : describe.skip;
