import { readFileSync } from 'node:fs';
import path from 'node:path';

interface Package {
  readonly type?: string;
  readonly main?: string;
  readonly exports?: unknown;
  readonly dependencies?: Record<string, string>;
}

function packageIn(folder: string): Package {
  return JSON.parse(readFileSync(path.resolve(__dirname, '..', folder, 'package.json'), 'utf8'));
}

function canBeRequired({ type, main = '', exports }: Package): boolean {
  return type !== 'module' || /"require"|\.cjs"/.test(JSON.stringify(exports ?? main));
}

/** A hundred small files, of which we use few: bundled, it loads in a fraction of the time. */
const SLOW_TO_LOAD = ['zod'];

/** Dependencies that Node loads by itself. Node 20.0 cannot `require` an ES module, so those are bundled. */
export function nodeExternals(): RegExp {
  const names = Object.keys(packageIn('.').dependencies ?? {});
  const external = names.filter(
    (name) => !SLOW_TO_LOAD.includes(name) && canBeRequired(packageIn(`node_modules/${name}`)),
  );
  return new RegExp(`^(${external.map((name) => name.replaceAll('.', '\\.')).join('|')})(/|$)`);
}
