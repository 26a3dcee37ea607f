// What the pane's folder holds besides its pages and scripts.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { functionsMetadata } from './functions-metadata';
import { manifestFor, withoutFunctions } from './manifest';

const ROOT = path.resolve(__dirname, '..');

export function paneFiles(url: string): Record<string, string | Buffer> {
  const manifest = manifestFor(readFileSync(path.join(ROOT, 'manifest.xml'), 'utf8'), url);
  const assets = path.join(ROOT, 'addin/assets');
  return {
    'manifest.xml': manifest,
    'manifest-excel-2019.xml': withoutFunctions(manifest),
    'functions.json': JSON.stringify(functionsMetadata(), null, 2),
    ...Object.fromEntries(readdirSync(assets).map((name) => [`assets/${name}`, readFileSync(path.join(assets, name))])),
  };
}
