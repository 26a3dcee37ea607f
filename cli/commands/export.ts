import type { Command } from 'commander';
import { InputError } from '../../engine/input-error';
import { fill } from '../../engine/message';
import { erpRows } from '../../workbook/erp-export';
import { writeCsv } from '../../workbook/files/csv-write';
import { refuseToOverwrite, writeAtomically } from '../files';
import { evaluateFile, type OrderChoiceOptions, withOrderChoice } from '../order-file';

const NOT_CSV = { en: '--out must end in .csv: {name}', zh: '--out 须以 .csv 结尾：{name}' };

export function addExportCommand(program: Command): void {
  withOrderChoice(program.command('export').description('Write route steps, tools and materials as CSV, for an ERP'))
    .requiredOption('--out <file>', 'the .csv file to write')
    .action(async (file: string, options: OrderChoiceOptions & { out: string }) => {
      const { out, lang } = options;
      if (!/\.csv$/i.test(out)) throw new InputError('unknown-format', fill(NOT_CSV, { name: out }));
      refuseToOverwrite(file, out);
      const { results } = await evaluateFile(file, options);
      writeAtomically(out, writeCsv(erpRows(results, lang)));
    });
}
