import type { Command } from 'commander';
import { quotationDocument } from '../../workbook/documents/quotation';
import { writeDocuments } from './document-command';

export function addQuoteCommand(program: Command): void {
  const command = program.command('quote').description('Write the customer’s quotation for one order, or for all');
  writeDocuments(command, quotationDocument);
}
