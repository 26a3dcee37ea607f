import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build, BUILD_TIMEOUT_MS } from '../support/browser-build';

export const EXAMPLE = path.resolve(__dirname, '../../examples/orders.csv');

/** The built command, run in a folder of its own. */
export function useFabsheet() {
  let command = '';
  let folder = '';
  beforeAll(async () => {
    command = path.join(await build('node'), 'cli.js');
    folder = mkdtempSync(path.join(tmpdir(), 'fabsheet-'));
  }, BUILD_TIMEOUT_MS);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const run = (parameters: string[], input?: string) =>
    spawnSync(process.execPath, [command, ...parameters], { cwd: folder, input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return {
    run,
    command: () => command,
    file: (name: string) => path.join(folder, name),
    orders: (parameters: string[], input?: string) =>
      JSON.parse(run(['check', ...parameters, '--json'], input).stdout).orders,
  };
}
