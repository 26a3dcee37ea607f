import type { Command } from 'commander';
import { InputError } from '../../engine/input-error';
import { fill, say } from '../../engine/message';
import type { Profile } from '../../engine/profile/profile';
import { PROFILE_KINDS } from '../../engine/profile/profile-data';
import { profilesOf, tableSet, type TableSet, unknownProfile } from '../../engine/profile/table-set';
import { tableChanges } from '../../engine/table-changes';
import { writeNewWorkbook } from '../../workbook/files/new-workbook';
import { openFile } from '../../workbook/files/open-file';
import { saveAs } from '../../workbook/files/save-as';
import { readProfileFile } from '../../workbook/tables/profile-file';
import { readTableRecord, tableRecordSheet } from '../../workbook/tables/table-record';
import { adopt, adoptedTables, workbookTables } from '../../workbook/tables/workbook-tables';
import { profileSheets } from '../../workbook/tables/write-tables';
import { readBytes, refuseExisting, requireExtension, writeAtomically } from '../files';
import { tableChoice, type TableOptions, withLang, withTableOptions } from '../options';
import { openOrderFile, type OrderFileOptions, readingsOf, withOrderFile } from '../order-file';
import { indentedJson, print, printLines, sayWritten } from '../terminal';

interface OutputOptions extends TableOptions {
  readonly out: string;
  readonly force?: boolean;
}

const WORDS = {
  hasTables: {
    en: '{name} already holds the tables of “{id}”. Add --force to replace them.',
    zh: '{name} 已含有“{id}”的表格；如需替换请加 --force。',
  },
  change: { en: '{what}: {before} → {after}', zh: '{what}：{before} → {after}' },
  changed: { en: 'Orders that would change: {changed} of {all}.', zh: '共 {all} 条订单，其中 {changed} 条会有变化。' },
};

export function addTablesCommand(program: Command): void {
  const tables = program.command('tables').description('List, export, read back and compare the factory’s tables');
  withTableOptions(tables.command('list').description('List the profiles, with revision and hash')).action(list);
  withTableOptions(tables.command('export').description('Write profiles to worksheets or JSON'))
    .argument('[ids...]', 'without any: the factory and the price book in use')
    .requiredOption('--out <file>', '.xlsx or .json')
    .option('--into <workbook>', 'write a copy of this order workbook with the sheets added')
    .option('--force', 'replace what exists')
    .action(exportTables);
  withLang(tables.command('import').description('Check edited tables, and optionally save them as one profile file'))
    .argument('<file>', '.xlsx, .xlsm or .json')
    .option('--out <file>', '.json or .xlsx')
    .option('--force', 'replace the file if it exists')
    .action(importTables);
  withOrderFile(tables.command('diff').description('Show which orders edited tables would change'))
    .option('--with <id-or-file...>', 'the new tables; without it, the workbook’s own against those last adopted')
    .option('--json', 'print JSON')
    .action(diff);
  withLang(tables.command('adopt').description('Make a workbook’s tables the ones that later edits are compared with'))
    .argument('<workbook>')
    .requiredOption('--out <file>', 'may be the workbook itself')
    .action(adoptTables);
}

function profileNamed(tables: TableSet, id: string): Profile {
  const [profile] = PROFILE_KINDS.flatMap((kind) => tables.find(kind, id) ?? []);
  if (profile) return profile;
  throw unknownProfile(
    id,
    PROFILE_KINDS.flatMap((kind) => tables.ids(kind)),
  );
}

function describe(profiles: readonly Profile[], { lang }: TableOptions): Promise<void> {
  const line = ({ id, kind, revision, hash, name }: Profile) =>
    `${id.padEnd(20)} ${kind.padEnd(13)} ${hash} ${say(name, lang)} (${revision})`;
  return printLines(profiles.map(line));
}

function list(options: TableOptions): Promise<void> {
  const tables = tableSet(tableChoice(options));
  return describe(profilesOf(tables, ...PROFILE_KINDS), options);
}

async function save(profiles: readonly Profile[], { out, force, lang }: OutputOptions): Promise<void> {
  const format = requireExtension(out, ['xlsx', 'json']);
  if (!force) refuseExisting(out);
  const data = profiles.map((profile) => profile.data);
  const json = () => indentedJson(data.length > 1 ? data : data[0]);
  writeAtomically(out, format === 'json' ? json() : await writeNewWorkbook(profiles.flatMap(profileSheets)));
  sayWritten(out, lang);
}

async function exportTables(ids: string[], options: OutputOptions & { into?: string }): Promise<void> {
  const { into, out, force, lang } = options;
  const tables = tableSet(tableChoice(options));
  const profiles = ids.length
    ? [...new Set(ids.map((id) => profileNamed(tables, id)))]
    : [tables.factory, tables.prices];
  if (into === undefined) return save(profiles, options);
  requireExtension(out, ['xlsx', 'xlsm']);
  const file = openFile(into, readBytes(into));
  const held = profiles.find((profile) =>
    profileSheets(profile).some(({ name }) => file.sheets.some((sheet) => sheet.name === name)),
  );
  if (held && !force) throw new InputError('tables-exist', fill(WORDS.hasTables, { name: into, id: held.id }));
  // Otherwise the last factory on the sheets would silently become the workbook's own.
  const record = tableRecordSheet({ factory: tables.factory.id, ...readTableRecord(file.sheets) });
  writeAtomically(
    out,
    await saveAs(out, file, { patches: [], newSheets: [...profiles.flatMap(profileSheets), record] }),
  );
  sayWritten(out, lang);
}

async function importTables(name: string, { out, ...options }: Partial<OutputOptions> & TableOptions): Promise<void> {
  const profiles = readProfileFile(name, readBytes(name));
  if (out !== undefined) await save(profiles, { ...options, out });
  await describe(profiles, options);
}

async function adoptTables(name: string, { out, lang }: OutputOptions): Promise<void> {
  requireExtension(out, ['xlsx', 'xlsm']);
  const file = openFile(name, readBytes(name));
  const newSheets = [tableRecordSheet(adopt(workbookTables(file.sheets)))];
  writeAtomically(out, await saveAs(out, file, { patches: [], newSheets }));
  sayWritten(out, lang);
}

async function diff(name: string, options: OrderFileOptions & { with?: string[]; json?: boolean }): Promise<void> {
  const { lang, json, profile = [] } = options;
  const orders = await openOrderFile(name, options);
  const sheets = orders.kind === 'sheets' ? orders.file.sheets : [];
  const [before, after] = options.with
    ? [orders.tables, workbookTables(sheets, tableChoice({ profile: [...profile, ...options.with] })).tables]
    : [orders.kind === 'sheets' ? adoptedTables(orders.found) : tableSet(), orders.tables];
  const all = [...readingsOf(orders)].map((reading) => ({
    id: reading.id,
    changes: tableChanges(reading, before, after).map(({ aspect, ...change }) => ({
      aspect,
      what: say(change.what, lang),
      before: say(change.before, lang),
      after: say(change.after, lang),
    })),
  }));
  const changed = all.filter(({ changes }) => changes.length);
  if (json) return print(indentedJson({ orders: changed }));
  const lines = changed.flatMap(({ id, changes }) => [
    id,
    ...changes.map((change) => `    ${say(fill(WORDS.change, change), lang)}`),
  ]);
  const total = say(fill(WORDS.changed, { changed: changed.length, all: all.length }), lang);
  return printLines([...lines, total]);
}
