import { InputError } from '../../engine/input-error';
import { fill } from '../../engine/message';
import { loadProfile } from '../../engine/profile/load-profile';
import type { Profile } from '../../engine/profile/profile';
import { parentAmong } from '../../engine/profile/table-set';
import { openFile } from '../files/open-file';
import { parseJsonFile } from '../json-file';
import { readTableSheets } from './read-tables';

const NO_TABLES = { en: '{name} holds no Fabsheet tables.', zh: '{name} 中没有 Fabsheet 表格。' };

/** The profiles in a .json file (one, or a list) or on a workbook's sheets. They may extend the `earlier` ones. */
export function readProfileFile(name: string, bytes: Uint8Array, earlier: readonly Profile[] = []): Profile[] {
  const profiles = /\.json$/i.test(name)
    ? loadProfiles(parseJsonFile(name, bytes), name, earlier)
    : readTableSheets(openFile(name, bytes).sheets, earlier);
  if (!profiles.length) throw new InputError('no-tables', fill(NO_TABLES, { name }));
  return profiles;
}

function loadProfiles(json: unknown, name: string, earlier: readonly Profile[]): Profile[] {
  const profiles: Profile[] = [];
  for (const data of [json].flat()) profiles.push(loadProfile(data, name, parentAmong([...earlier, ...profiles])));
  return profiles;
}
