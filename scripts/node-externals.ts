import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const ROOT = path.resolve(__dirname, '..');

interface Package {
  readonly type?: string;
  readonly main?: string;
  readonly exports?: unknown;
  readonly dependencies?: Record<string, string>;
}

function packageIn(folder: string): Package {
  return JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
}

function folderOf(name: string, from: string): string {
  const folder = path.join(from, 'node_modules', name);
  return existsSync(folder) || from === path.dirname(from) ? folder : folderOf(name, path.dirname(from));
}

/** False also where the package itself requires an ES module. */
function canBeRequired(folder: string, seen = new Set<string>()): boolean {
  if (seen.has(folder)) return true;
  seen.add(folder);
  const { type, main = '', exports, dependencies = {} } = packageIn(folder);
  if (type === 'module' && !/"require"|\.cjs"/.test(JSON.stringify(exports ?? main))) return false;
  return Object.keys(dependencies).every((name) => canBeRequired(folderOf(name, folder), seen));
}

/** Dependencies that Node loads by itself. Node 20.0 cannot `require` an ES module, so the others are bundled. */
export function nodeExternals(): RegExp {
  const names = Object.keys(packageIn(ROOT).dependencies ?? {});
  const external = names.filter((name) => canBeRequired(folderOf(name, ROOT)));
  return new RegExp(`^(${external.map((name) => name.replaceAll('.', '\\.')).join('|')})(/|$)`);
}
