import type { Command } from 'commander';
import { withLang, withTableOptions } from '../options';
import { withOrderFile } from '../order-file';
import { diffTables } from './tables/diff';
import { listTables } from './tables/list';
import { adoptTables, exportTables, importTables } from './tables/write';

export function addTablesCommand(program: Command): void {
  const tables = program.command('tables').description('List, export, read back and compare the factory’s tables');
  withTableOptions(tables.command('list').description('List the profiles, with revision and hash')).action(listTables);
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
    .action(diffTables);
  withLang(tables.command('adopt').description('Make a workbook’s tables the ones that later edits are compared with'))
    .argument('<workbook>', '.xlsx or .xlsm')
    .requiredOption('--out <file>', 'may be the workbook itself')
    .action(adoptTables);
}
