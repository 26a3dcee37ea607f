import { cutText } from './cell-text';

const MAX_LENGTH = 31;

/** Makes a name that Excel accepts and that is not in `taken`, which gains it. Excel ignores case. */
export function claimSheetName(wanted: string, taken: Set<string>, ending = ''): string {
  const legal = wanted.replace(/[[\]:*?/\\\p{Cc}\p{Cs}]/gu, '_').replace(/^history$/i, '$&_') || 'Sheet';
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? ending : `${ending} (${number})`;
    const name = (cutText(legal, MAX_LENGTH - suffix.length) + suffix).replace(/^'|'$/g, '_');
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

/** As a formula names a sheet. */
export function quoteSheetName(name: string): string {
  return `'${name.replaceAll("'", "''")}'`;
}
