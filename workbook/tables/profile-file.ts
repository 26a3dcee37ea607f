import { InputError } from '../../engine/input-error';
import { fill } from '../../engine/message';
import type { Profile } from '../../engine/profile/profile';
import { openFile } from '../files/open-file';
import { parseJsonFile } from '../json-file';
import { loadJsonProfiles } from './json-profiles';
import { readTableSheets } from './read-tables';

const NO_TABLES = { en: '{name} holds no Fabsheet tables.', zh: '{name} 中没有 Fabsheet 表格。' };

/** The profiles in a .json file (one, or a list) or on a workbook's sheets. They may extend the `earlier` ones. */
export function readProfileFile(name: string, bytes: Uint8Array, earlier: readonly Profile[] = []): Profile[] {
  const profiles = /\.json$/i.test(name)
    ? loadJsonProfiles(parseJsonFile(name, bytes), name, earlier)
    : readTableSheets(openFile(name, bytes).sheets, earlier);
  if (!profiles.length) throw new InputError('no-tables', fill(NO_TABLES, { name }));
  return profiles;
}
