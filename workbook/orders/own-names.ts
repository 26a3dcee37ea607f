/** Starts the name of each sheet of tables or settings, and the heading of each result column. */
export const OWN_PREFIX = 'FS ';

export const isOwnHeading = (heading: string) => heading.startsWith(OWN_PREFIX);

/** By the name alone, so that a host need not read other sheets to find the tables. */
export const mayHoldTables = (sheetName: string) => sheetName.startsWith(OWN_PREFIX);

/** `MI …` and `Quote …` are the documents that we generate. */
export const isOwnSheet = (name: string) => /^(?:FS|MI|Quote) /.test(name);
