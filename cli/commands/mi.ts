import type { Command } from 'commander';
import { miDocument } from '../../workbook/documents/mi';
import { writeDocuments } from './document-command';

export function addMiCommand(program: Command): void {
  const command = program.command('mi').description('Write the manufacturing instruction of one order, or of all');
  writeDocuments(command, (result, _tables, lang) => miDocument(result, lang));
}
