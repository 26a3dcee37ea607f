import { type Command, Option } from 'commander';
import { FIELD_GROUPS } from '../../engine/order/fields';
import { tableSet } from '../../engine/profile/table-set';
import { writeNewWorkbook } from '../../workbook/files/new-workbook';
import { type FieldGroup, orderTemplate, templateGuide } from '../../workbook/orders/template';
import { refuseExisting, requireExtension, writeAtomically } from '../files';
import { tableChoice, type TableOptions, withTableOptions } from '../options';
import { sayWritten } from '../terminal';

interface TemplateFlags extends TableOptions {
  readonly out?: string;
  readonly with?: readonly FieldGroup[];
  readonly force?: boolean;
}

export function addTemplateCommand(program: Command): void {
  withTableOptions(program.command('template').description('Write an empty order workbook with drop-down lists'))
    .argument('[file]', 'the workbook to write', 'orders.xlsx')
    .option('--out <file>', 'the workbook to write, instead of [file]')
    .addOption(new Option('--with <groups...>', 'further groups of columns').choices(Object.keys(FIELD_GROUPS)))
    .option('--force', 'replace the file if it exists')
    .action(template);
}

async function template(file: string, flags: TemplateFlags): Promise<void> {
  const { lang, out = file, force } = flags;
  requireExtension(out, ['xlsx']);
  if (!force) refuseExisting(out);
  const tables = tableSet(tableChoice(flags));
  const suggestions = { factory: tables.ids('factory'), specification: tables.ids('specification') };
  const options = { lang, groups: flags.with, suggestions };
  writeAtomically(out, await writeNewWorkbook([orderTemplate(options), templateGuide(options)]));
  sayWritten(out, lang);
}
