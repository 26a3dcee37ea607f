import type { Profile } from '../../../engine/profile/profile';
import type { ProfileKind } from '../../../engine/profile/profile-data';
import type { TableSet } from '../../../engine/profile/table-set';
import type { Offer } from '../quick-check/value-input';

export const ALL_KINDS: readonly ProfileKind[] = ['factory', 'prices', 'specification', 'reference'];

export function profilesOf(tables: TableSet, ...kinds: readonly ProfileKind[]): Profile[] {
  return kinds.flatMap((kind) => tables.ids(kind).flatMap((id) => tables.find(kind, id) ?? []));
}

export function profileOffers(tables: TableSet, ...kinds: readonly ProfileKind[]): Offer[] {
  return profilesOf(tables, ...kinds).map(({ id, name }) => ({ value: id, label: name }));
}
