import { loadProfile } from '../../engine/profile/load-profile';
import type { Profile } from '../../engine/profile/profile';
import { parentAmong } from '../../engine/profile/table-set';

/** One profile or a list. Each may extend one before it, or one of the `earlier` ones. */
export function loadJsonProfiles(json: unknown, name: string, earlier: readonly Profile[]): Profile[] {
  const profiles: Profile[] = [];
  for (const data of [json].flat()) profiles.push(loadProfile(data, name, parentAmong([...earlier, ...profiles])));
  return profiles;
}
